#include "io/native/sheets/sheet_reader.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/findings.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/unread_columns.h"
#include "model/limits.h"
#include "model/names.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;

bool IsNothing(const std::string& cell, CellKind kind) {
  if (kind == CellKind::kName || kind == CellKind::kSlot) return false;
  return IsWordForNothing(cell) && (kind != CellKind::kLabels || !absl::ascii_isalpha(cell[0]));
}

absl::StatusOr<int> ParseChoice(const std::string& cell, const pb::EnumDescriptor& choices) {
  if (const auto* value = choices.FindValueByName(absl::AsciiStrToUpper(cell))) {
    return value->number();
  }
  std::vector<std::string> names;
  names.reserve(choices.value_count());
  for (int i = 0; i < choices.value_count(); ++i) {
    names.push_back(absl::AsciiStrToLower(choices.value(i)->name()));
  }
  return absl::InvalidArgumentError(Quoted(cell) + " is none of " + absl::StrJoin(names, ", "));
}

absl::StatusOr<std::string> InUsualSpelling(const std::string& cell, CellKind kind) {
  if (kind == CellKind::kSlot || kind == CellKind::kPeriods) return WithoutZeroDecimals(cell);
  if (kind != CellKind::kClock || IsVerbatim(cell)) return cell;
  const absl::StatusOr<int> time = ParseTime(cell);
  if (!time.ok()) return time.status();
  return TimeText(*time);
}

}  // namespace

SheetReader::SheetReader(std::string path, const Layout& layout, Reading& reading,
                         KnownThings known)
    : path_(std::move(path)),
      layout_(layout),
      reading_(reading),
      known_(std::move(known)),
      text_(reading.Text(path_).value_or("")),
      header_(FindHeader(text_, layout)),
      cells_(layout.columns.size()),
      says_none_(layout.columns.size()) {
  if (!header_) {
    reading_.Stop(path_, 1, "the sheet is empty; it needs at least a row of column names");
    return;
  }
  line_ = header_->row.line;
  if (!header_->row.fault.empty()) reading_.Stop(path_, line_, header_->row.fault);
  MapColumns();
  CheckRowCount();
}

void SheetReader::MapColumns() {
  const ColumnMap& map = map_.emplace(*header_, layout_, known_);
  if (const std::string missing = map.Missing(); !missing.empty()) {
    return reading_.Stop(path_, line_,
                         absl::StrCat("there is no column ", Quoted(missing),
                                      "; the first row names the columns, from: ",
                                      JoinList(layout_.UsualHeaders())));
  }
  std::vector<Finding> warnings;
  for (const FileColumn& column : map.columns()) {
    if (column.repeats >= 0) {
      Fail(absl::StrCat("columns ", Quoted(map.columns()[column.repeats].header), " and ",
                        Quoted(column.header), " mean the same; keep one"));
    } else if (column.meaning >= 0) {
      CheckSpanOfCounts(column);
    } else if (!column.header.empty()) {
      const UnreadColumn unread = JudgeUnread(column, map, layout_, known_);
      if (!unread.warning.empty()) warnings.push_back({.where = where(), .cause = unread.warning});
      if (unread.matters) NoteIgnored("column " + Quoted(column.header));
    }
  }
  constexpr int kMostTold = 50;
  std::ranges::move(OneLinePerCause(warnings, kMostTold), std::back_inserter(reading_.warnings));
}

// Every count is of all the days together, whatever its header says.
void SheetReader::CheckSpanOfCounts(const FileColumn& column) {
  if (known_.days == 0 || layout_.columns[column.meaning].kind != CellKind::kCount) return;
  for (const std::string& word : KeyWords(column.header)) {
    if (known_.several_weeks ? !IsOneOf(word, {"week", "weekly", "wk", "pw"})
                             : !IsOneOf(word, {"fortnight", "fortnightly"})) {
      continue;
    }
    Warn(absl::StrCat("column ", Quoted(column.header), " is counted over all ", known_.days,
                      " days together; give the numbers for those, and name it ",
                      Quoted(layout_.columns[column.meaning].header)));
    return NoteIgnored(absl::StrCat(Quoted(word), " in column ", Quoted(column.header)));
  }
}

void SheetReader::NoteIgnored(const std::string& what) {
  reading_.ignored.push_back(
      absl::StrCat(what, " of ", std::filesystem::path(path_).filename().string()));
}

const FileColumn* SheetReader::ColumnOf(const std::string& header) const {
  const int place = map_ ? map_->PlaceOf(layout_.IndexOf(header)) : -1;
  return place < 0 ? nullptr : &map_->columns()[place];
}

void SheetReader::Ignore(const std::string& header, const std::string& why) {
  if (!ignored_.insert(header).second) return;
  const std::string what = "column " + Quoted(ColumnOf(header)->header);
  Warn(absl::StrCat("ignoring ", what, "; ", why));
  NoteIgnored(what);
}

// Before any row takes memory.
void SheetReader::CheckRowCount() {
  constexpr ptrdiff_t kMaxCells = 10'000'000;
  const auto parts = [](char c) {
    return c == ',' || c == ';' || c == '\t' || c == '|' || c == '\n';
  };
  if (std::ranges::count_if(text_, parts) > kMaxCells) {
    return reading_.Stop(
        path_, line_,
        absl::StrCat("the sheet has more than the limit of ", kMaxCells, " cells and items"));
  }
  if (std::ranges::count(text_, '\n') <= kMaxThings) return;
  CsvReader ahead = header_->rest;
  CsvRow row;
  for (int rows = 0; ahead.Next(row); ++rows) {
    if (rows < kMaxThings) continue;
    return reading_.Stop(
        path_, row.line,
        absl::StrCat("the sheet has more than the limit of ", kMaxThings, " rows"));
  }
}

bool SheetReader::Next() {
  CsvRow row;
  while (!reading_.stopped && header_->rest.Next(row)) {
    line_ = row.line;
    if (!HoldsData(row)) continue;
    bool filled = false;
    for (size_t i = 0; i < cells_.size(); ++i) {
      const int place = map_->PlaceOf(static_cast<int>(i));
      cells_[i] = place >= 0 && place < std::ssize(row.cells) ? std::move(row.cells[place]) : "";
      says_none_[i] = IsNothing(cells_[i], layout_.columns[i].kind) && !known_.HasName(cells_[i]);
      if (says_none_[i]) cells_[i].clear();
      filled |= !cells_[i].empty();
    }
    if (filled) return true;
  }
  return false;
}

bool SheetReader::HoldsData(const CsvRow& row) {
  if (!row.fault.empty()) {
    Fail(row.fault);
    return false;
  }
  const std::string& first =
      *std::ranges::find_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
  if (BeginsARowOfTotals(first)) {
    reading_.Warn(path_, line_,
                  absl::StrCat("ignoring a row of totals; if ", Quoted(first),
                               " is a name, write it as '", first));
    return false;
  }
  const CsvRow& header = header_->row;
  // Tables that were pasted below each other bring their headers along.
  if (header.cells.size() > 1 && row.cells == header.cells) return false;
  if (std::ssize(row.cells) > header.width) {
    Fail(absl::StrCat(Quoted(row.cells.back()), " stands beyond the last column; ",
                      "a cell that holds the separator needs double quotes around it"));
  } else if (row.width < header.width && !row.has_line_end && rows_ >= 2 && short_rows_ == 0) {
    Fail(absl::StrCat("the last row has ", row.width, " of ", header.width,
                      " cells and no line end; is the file cut short?"));
  }
  ++rows_;
  short_rows_ += row.width < header.width;
  for (int i = 0; i < std::min<int>(row.cells.size(), header.width); ++i) {
    const bool named = i < std::ssize(header.cells) && !header.cells[i].empty();
    if (named || row.cells[i].empty() || std::exchange(warned_of_nameless_column_, true)) continue;
    reading_.Warn(path_, line_, absl::StrCat("ignoring column ", i + 1, ", which has no name"));
    // The first often numbers the rows.
    if (i != 0) NoteIgnored(absl::StrCat("column ", i + 1));
  }
  return true;
}

int SheetReader::Number(const std::string& header) {
  if (Cell(header).empty()) return 0;
  const absl::StatusOr<int> number = ParseWholeNumber(Cell(header));
  if (!number.ok()) Fail(absl::StrCat(header, ": ", number.status().message()));
  return number.value_or(0);
}

void SheetReader::Fill(pb::Message& message) {
  for (size_t i = 0; i < cells_.size(); ++i) {
    const Column& column = layout_.columns[i];
    if (column.field.empty() || cells_[i].empty()) continue;
    const absl::Status stored = Store(column, cells_[i], message);
    if (!stored.ok()) Fail(absl::StrCat(column.header, ": ", stored.message()));
  }
}

absl::Status SheetReader::Store(const Column& column, const std::string& cell,
                                pb::Message& message) const {
  pb::Message* owner = &message;
  const pb::FieldDescriptor* field = nullptr;
  for (const absl::string_view step : absl::StrSplit(column.field, '.')) {
    if (field != nullptr) owner = owner->GetReflection()->MutableMessage(owner, field);
    field = owner->GetDescriptor()->FindFieldByName(std::string(step));
  }
  const pb::Reflection& reflection = *owner->GetReflection();
  if (field->cpp_type() == pb::FieldDescriptor::CPPTYPE_BOOL) {
    const absl::StatusOr<bool> yes = ParseYesOrNo(cell);
    if (yes.ok()) reflection.SetBool(owner, field, *yes);
    return yes.status();
  }
  if (field->cpp_type() == pb::FieldDescriptor::CPPTYPE_INT32) {
    const absl::StatusOr<int> number = ParseWholeNumber(cell);
    if (number.ok()) reflection.SetInt32(owner, field, *number);
    return number.status();
  }
  if (field->enum_type() != nullptr) {
    const absl::StatusOr<int> choice = ParseChoice(cell, *field->enum_type());
    if (choice.ok()) reflection.SetEnumValue(owner, field, *choice);
    return choice.status();
  }
  const absl::StatusOr<std::string> usual = InUsualSpelling(cell, column.kind);
  if (!usual.ok()) return usual.status();
  if (field->is_repeated()) {
    for (std::string& item : CellList(*usual)) reflection.AddString(owner, field, std::move(item));
  } else {
    reflection.SetString(owner, field, CellText(*usual));
  }
  return absl::OkStatus();
}

}  // namespace slotmend
