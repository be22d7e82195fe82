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
#include "io/native/sheets/spreadsheet_habits.h"
#include "model/names.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

constexpr char kDigits[] = "0123456789";

bool NeedsApostrophe(const std::string& text) {
  return SpreadsheetWouldChange(text) || BeginsARowOfTotals(text) || IsWordForNothing(text);
}

bool WouldBeTidied(const std::string& text) {
  return absl::StrContains(text, "\u00a0") || !SurvivesReading(text);
}

bool NeedsEscapes(const std::string& text) {
  return std::ranges::any_of(text, absl::ascii_iscntrl) || text.starts_with(' ') ||
         text.ends_with(' ') || IsVerbatim(text) || WouldBeTidied(text);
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

bool IsWordForNothing(const std::string& cell) {
  return cell.size() <= 4 && IsOneOf(absl::AsciiStrToLower(cell),
                                     {"-", "--", "---", "\u2013", "\u2014", "n/a", "n.a.", "none"});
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
      absl::StrReplaceAll(WithNarrowForms(cell.starts_with('\'') ? cell.substr(1) : cell),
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
