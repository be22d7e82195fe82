#include "io/native/sheets/term_sheet.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/problem_layouts.h"
#include "io/native/sheets/sheet_reader.h"

namespace slotmend {
namespace {

// One date or range, in the file's spelling.
struct DateCell {
  std::string* field;
  std::string text;
  int line;
};

bool BeginsWithLoneYear(const std::string& text) {
  const size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  return digits == 4 && !ParseDateRange(text).ok();
}

// A comma that leaves half a date on either side, as in "Monday, May 3, 2027", parts nothing.
std::vector<std::string> SplitDates(const std::string& cell) {
  if (IsVerbatim(cell)) return {cell};
  std::vector<std::string> dates;
  for (const std::string& piece : CellList(cell)) {
    if (!dates.empty() && (dates.back().ends_with("day") ||
                           (BeginsWithLoneYear(piece) && !ParseDateRange(dates.back()).ok()))) {
      absl::StrAppend(&dates.back(), " ", piece);
    } else {
      dates.push_back(piece);
    }
  }
  return dates;
}

std::string DateCellFor(const std::string& text) {
  const absl::StatusOr<DateRange> range = ParseDateRange(text);
  return range.ok() && DateRangeText(*range) == text ? text : EscapedCell(text);
}

}  // namespace

proto::Term ReadTermSheet(const std::string& path, Reading& reading) {
  proto::Term term;
  std::vector<DateCell> cells;
  for (SheetReader row(path, LayoutOf(Sheet::kTerm), reading); row.Next();) {
    const auto take_once = [&](const std::string& header, const std::string& name,
                               std::string* field) {
      if (row.Cell(header).empty()) return;
      if (!field->empty()) return row.Fail(absl::StrCat("a term has only one ", header));
      *field = row.Cell(header);
      row.Source("term." + name);
      cells.push_back({field, *field, row.line()});
    };
    take_once("first day", "first_day", term.mutable_first_day());
    take_once("last day", "last_day", term.mutable_last_day());
    for (const std::string& holiday : SplitDates(row.Cell("holidays"))) {
      row.Source(Indexed("term.holidays", term.holidays_size()));
      cells.push_back({term.add_holidays(), holiday, row.line()});
    }
  }
  std::vector<std::string> texts(cells.size());
  std::ranges::transform(cells, texts.begin(), &DateCell::text);
  const DateOrder order = EvidentOrder(texts);
  for (const DateCell& cell : cells) {
    if (IsVerbatim(cell.text)) {
      *cell.field = CellText(cell.text);
    } else if (const absl::StatusOr<DateRange> range = ParseDateRange(cell.text, order);
               range.ok()) {
      *cell.field = DateRangeText(*range);
    } else {
      reading.Fail(path, cell.line, std::string(range.status().message()));
    }
  }
  return term;
}

SheetWriter TermSheet(const proto::Term& term) {
  SheetWriter sheet(LayoutOf(Sheet::kTerm));
  sheet.AddRow(term);
  if (!term.first_day().empty()) sheet.Set("first day", DateCellFor(term.first_day()));
  if (!term.last_day().empty()) sheet.Set("last day", DateCellFor(term.last_day()));
  for (int i = 0; i < term.holidays_size(); ++i) {
    if (i != 0) sheet.AddRow(term);
    sheet.Set("holidays", DateCellFor(term.holidays(i)));
  }
  return sheet;
}

}  // namespace slotmend
