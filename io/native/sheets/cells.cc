#include "io/native/sheets/cells.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "google/protobuf/stubs/common.h"
#include "io/native/messages/reading.h"
#include "model/names.h"

namespace slotmend {
namespace {

constexpr char kDigits[] = "0123456789";

// As a formula, or by making a number, date or truth value of it.
bool SpreadsheetWouldChange(const std::string& text) {
  if (text.find_first_of("=+-@") == 0) return true;
  if (absl::EqualsIgnoreCase(text, "true") || absl::EqualsIgnoreCase(text, "false")) return true;
  if (text.find_first_of(kDigits) > 1) return false;
  if (text.find_first_not_of(kDigits) == text.npos) {
    return text.size() > 11 || (text.size() > 1 && text[0] == '0');
  }
  return text.find_first_not_of("0123456789.,-+/:%eE") == text.npos &&
         !absl::ascii_isalpha(text[0]);
}

bool NeedsApostrophe(const std::string& text) {
  return SpreadsheetWouldChange(text) || BeginsARowOfTotals(text);
}

bool WouldBeTidied(const std::string& text) {
  return absl::StrContains(text, "\u00a0") || !SurvivesReading(text);
}

bool NeedsEscapes(const std::string& text) {
  return std::ranges::any_of(text, absl::ascii_iscntrl) || text.starts_with(' ') ||
         text.ends_with(' ') || IsVerbatim(text) || WouldBeTidied(text);
}

// East Asian keyboards type digits of their own width.
std::string WithPlainDigits(std::string text) {
  constexpr char kWideLead[] = "\xEF\xBC";
  constexpr unsigned char kWideZero = 0x90;
  size_t kept = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const bool wide = text.compare(at, 2, kWideLead) == 0;
    const int digit = wide ? static_cast<unsigned char>(text[at + 2]) - kWideZero : -1;
    const bool is_digit = digit >= 0 && digit <= 9;
    text[kept++] = is_digit ? kDigits[digit] : text[at];
    if (is_digit) at += 2;
  }
  text.resize(kept);
  return text;
}

}  // namespace

std::string TextCell(const std::string& text) {
  if (NeedsEscapes(text)) return EscapedCell(text);
  return NeedsApostrophe(text) ? "'" + text : text;
}

std::string EscapedCell(const std::string& text) {
  const std::string escaped =
      absl::StrReplaceAll(WouldBeTidied(text) ? absl::CEscape(text) : absl::Utf8SafeCEscape(text),
                          {{";", "\\073"}, {"=", "\\075"}, {":", "\\072"}});
  return absl::StrCat("'\"", escaped, "\"");
}

std::string CellText(const std::string& cell) {
  if (!cell.starts_with('\'')) return cell;
  const std::string rest = cell.substr(1);
  std::string text;
  if (rest.size() >= 2 && rest.starts_with('"') && rest.ends_with('"') &&
      absl::CUnescape(rest.substr(1, rest.size() - 2), &text) &&
      google::protobuf::internal::IsStructurallyValidUTF8(text)) {
    return text;
  }
  // Otherwise the apostrophe is part of a name, as in 't Hooft.
  return NeedsApostrophe(rest) ? rest : cell;
}

bool BeginsARowOfTotals(const std::string& cell) {
  const std::string word = absl::AsciiStrToLower(absl::StripSuffix(cell, ":"));
  return word == "total" || word == "totals" || word == "grand total" || word == "sum";
}

std::string ListCell(const std::vector<std::string>& items) {
  const std::string text = JoinList(items);
  return absl::StrContains(text, ';') ? EscapedCell(text) : TextCell(text);
}

std::vector<std::string> CellList(const std::string& cell) {
  if (IsVerbatim(cell) || absl::StrContains(cell, '"')) return SplitList(CellText(cell));
  return SplitList(absl::StrReplaceAll(cell, {{";", ","}, {"\n", ","}}));
}

std::string WithoutZeroDecimals(const std::string& cell) {
  const size_t point = cell.find_first_not_of(kDigits);
  const bool whole = point != 0 && point != cell.npos && point + 1 < cell.size() &&
                     (cell[point] == '.' || cell[point] == ',') &&
                     cell.find_first_not_of('0', point + 1) == cell.npos;
  // Three zeros may be thousands.
  return whole && cell.size() - point != 4 ? cell.substr(0, point) : cell;
}

absl::StatusOr<int> ParseWholeNumber(const std::string& cell) {
  const auto wrong = [&](const std::string& why) {
    return absl::InvalidArgumentError(absl::StrCat(Quoted(cell), " ", why));
  };
  const std::string text =
      absl::StrReplaceAll(WithPlainDigits(cell.starts_with('\'') ? cell.substr(1) : cell),
                          {{",", "."}, {"\u00a0", ""}, {"\u202f", ""}});
  double value = 0;
  if (text.find_first_not_of("0123456789.+-eE") != text.npos || !absl::SimpleAtod(text, &value)) {
    return wrong("is not a number");
  }
  if (const size_t point = text.find('.'); point <= 3 && text.size() == point + 4 && value >= 1) {
    return wrong("may have thousands or decimals; write it with digits alone");
  }
  if (std::abs(value) > std::numeric_limits<int>::max()) return wrong("is too large");
  if (value != std::floor(value)) return wrong("is not a whole number");
  return static_cast<int>(value);
}

absl::StatusOr<bool> ParseYesOrNo(const std::string& cell) {
  const std::string word = absl::AsciiStrToLower(WithoutZeroDecimals(cell));
  for (const char* yes : {"yes", "y", "true", "x", "1", "\u2713", "\u2714"}) {
    if (word == yes) return true;
  }
  for (const char* no : {"no", "n", "false", "0", "-"}) {
    if (word == no) return false;
  }
  return absl::InvalidArgumentError(Quoted(cell) + " is neither yes nor no");
}

}  // namespace slotmend
