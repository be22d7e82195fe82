#include "io/native/sheets/csv.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"

namespace slotmend {
namespace {

constexpr int kMaxColumns = 16'384;  // As in a spreadsheet.
constexpr size_t kMaxCellBytes = 4 << 20;

// No-break spaces come along when text is pasted from a web page.
std::string Trimmed(absl::string_view text) {
  if (text.find('\xC2') == text.npos) return std::string(absl::StripAsciiWhitespace(text));
  return std::string(absl::StripAsciiWhitespace(absl::StrReplaceAll(text, {{"\u00a0", " "}})));
}

}  // namespace

bool CsvReader::Next(CsvRow& row) {
  while (!rest_.empty()) {
    if (SkipEmptyLine()) continue;
    row = CsvRow();
    row.line = line_;
    for (bool more = true; more;) {
      if (row.width == kMaxColumns) {
        row.fault = absl::StrCat("the row has more than the limit of ", kMaxColumns, " columns");
        rest_ = {};
        break;
      }
      std::string cell = ReadCell(row);
      if (!cell.empty()) {
        row.cells.resize(row.width);
        row.cells.push_back(std::move(cell));
      }
      ++row.width;
      row.has_line_end = rest_.starts_with('\n');
      more = rest_.starts_with(separator_);
      if (!rest_.empty()) rest_.remove_prefix(1);
    }
    ++line_;
    if (!row.cells.empty() || !row.fault.empty()) return true;
  }
  return false;
}

// Also a Markdown fence, which comes along when a table is copied from a chat or a wiki.
bool CsvReader::SkipEmptyLine() {
  size_t end = 0;
  if (rest_.starts_with("```")) {
    for (end = 3; end < rest_.size() && absl::ascii_isalpha(rest_[end]);) ++end;
  }
  while (end < rest_.size() && (rest_[end] == separator_ || rest_[end] == ' ')) ++end;
  if (end < rest_.size() && rest_[end] != '\n') return false;
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  ++line_;
  return true;
}

std::string CsvReader::ReadCell(CsvRow& row) {
  while (rest_.starts_with(' ')) rest_.remove_prefix(1);
  const bool quoted = rest_.starts_with('"');
  const std::string inside = quoted ? ReadQuoted(row) : "";
  size_t end = 0;
  while (end < rest_.size() && rest_[end] != separator_ && rest_[end] != '\n') ++end;
  if (end > kMaxCellBytes) return TooLong(row);
  std::string after = Trimmed({rest_.data(), end});
  rest_.remove_prefix(end);
  if (!quoted) return after;
  if (!after.empty() && row.fault.empty()) {
    row.fault = "text follows a cell's closing quote; inside quotes, write a quote twice";
  }
  return Trimmed(inside);
}

std::string CsvReader::TooLong(CsvRow& row) {
  row.fault = absl::StrCat("a cell is longer than the limit of ", kMaxCellBytes >> 20, " MB");
  rest_ = {};
  return "";
}

std::string CsvReader::ReadQuoted(CsvRow& row) {
  std::string cell;
  do {
    const size_t quote = rest_.find('"', 1);
    if (quote == rest_.npos) {
      row.fault = "a quote is never closed; is the file cut short?";
      rest_ = {};
      return "";
    }
    if (cell.size() + quote > kMaxCellBytes) return TooLong(row);
    cell += rest_.substr(1, quote);
    rest_.remove_prefix(quote + 1);
  } while (rest_.starts_with('"'));
  cell.pop_back();
  line_ += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
  return cell;
}

std::string CsvLine(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) line += ',';
    // Other separators are quoted too, for the spreadsheets that split at all of them.
    line += cell.find_first_of(",;|\t\"\n`") == cell.npos
                ? cell
                : absl::StrCat("\"", absl::StrReplaceAll(cell, {{"\"", "\"\""}}), "\"");
  }
  return line + '\n';
}

}  // namespace slotmend
