#include "io/native/sheets/sheet_writer.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "io/native/calendar/dates.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/csv.h"

namespace slotmend {
namespace {

namespace pb = google::protobuf;

std::string TimeCell(const std::string& text) {
  const absl::StatusOr<int> time = ParseTime(text);
  return time.ok() && TimeText(*time) == text ? text : EscapedCell(text);
}

std::string FieldCell(const pb::Message& message, const Column& column) {
  const pb::Message* owner = &message;
  const pb::FieldDescriptor* field = nullptr;
  for (const absl::string_view step : absl::StrSplit(column.field, '.')) {
    if (field != nullptr) owner = &owner->GetReflection()->GetMessage(*owner, field);
    field = owner->GetDescriptor()->FindFieldByName(std::string(step));
  }
  const pb::Reflection& reflection = *owner->GetReflection();
  if (field->is_repeated()) {
    std::vector<std::string> items(reflection.FieldSize(*owner, field));
    for (int i = 0; i < std::ssize(items); ++i) {
      items[i] = reflection.GetRepeatedString(*owner, field, i);
    }
    return ListCell(items);
  }
  if (field->enum_type() != nullptr) {
    return absl::AsciiStrToLower(reflection.GetEnum(*owner, field)->name());
  }
  if (!reflection.HasField(*owner, field)) return "";
  if (field->cpp_type() == pb::FieldDescriptor::CPPTYPE_BOOL) return "yes";
  if (field->cpp_type() == pb::FieldDescriptor::CPPTYPE_INT32) {
    return absl::StrCat(reflection.GetInt32(*owner, field));
  }
  const std::string text = reflection.GetString(*owner, field);
  return column.kind == CellKind::kClock ? TimeCell(text) : TextCell(text);
}

}  // namespace

void SheetWriter::AddRow(const pb::Message& message) {
  std::vector<std::string>& row = rows_.emplace_back();
  for (const Column& column : layout_->columns) {
    row.push_back(column.field.empty() ? "" : FieldCell(message, column));
  }
}

std::string SheetWriter::Text() const {
  std::vector<int> shown;
  std::vector<std::string> cells;
  for (int i = 0; i < std::ssize(layout_->columns); ++i) {
    const auto needs_it = [&](const std::vector<std::string>& row) { return !row[i].empty(); };
    if (layout_->columns[i].rare && std::ranges::none_of(rows_, needs_it)) continue;
    shown.push_back(i);
    cells.push_back(layout_->columns[i].header);
  }
  std::string text = CsvLine(cells);
  // Excel reads UTF-8 only after a byte-order mark.
  bool ascii = true;
  for (const std::vector<std::string>& row : rows_) {
    for (size_t i = 0; i < shown.size(); ++i) cells[i] = row[shown[i]];
    const std::string line = CsvLine(cells);
    ascii &= std::ranges::all_of(line, absl::ascii_isascii);
    text += line;
  }
  return ascii ? text : "\ufeff" + text;
}

}  // namespace slotmend
