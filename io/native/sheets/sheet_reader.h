// One sheet as people save it, row by row.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SHEET_READER_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SHEET_READER_H_

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "google/protobuf/message.h"
#include "io/native/messages/reading.h"
#include "io/native/sheets/column_map.h"
#include "io/native/sheets/header.h"
#include "io/native/sheets/known_things.h"
#include "io/native/sheets/layout.h"

namespace slotmend {

// Mistakes go to `reading`, and a wrong cell then counts as empty. A `header` is one of the layout.
class SheetReader {
 public:
  SheetReader(std::string path, const Layout& layout, Reading& reading, KnownThings known = {});
  SheetReader(const SheetReader&) = delete;
  SheetReader& operator=(const SheetReader&) = delete;

  // Moves to the next row with anything in the layout's columns. False at the end.
  bool Next();

  // As it stands in the file. Empty if the sheet has no such column, or for "-" and the like.
  const std::string& Cell(const std::string& header) const {
    return cells_[layout_.IndexOf(header)];
  }
  // Whether the cell is "-" or the like.
  bool SaysNone(const std::string& header) const { return says_none_[layout_.IndexOf(header)]; }
  // Null if the sheet has no such column.
  const FileColumn* ColumnOf(const std::string& header) const;
  // 0 if empty.
  int Number(const std::string& header);
  // Sets the fields that the layout names.
  void Fill(google::protobuf::Message& message);

  // Notes this row as the source of a path in the proto.
  void Source(const std::string& field_path) { reading_.sources.Add(field_path, path_, line_); }
  void Fail(const std::string& cause) { reading_.Fail(path_, line_, cause); }
  void Warn(const std::string& cause) { reading_.Warn(path_, line_, cause); }
  // Warns, once, that the column counts for nothing after all.
  void Ignore(const std::string& header, const std::string& why);
  int line() const { return line_; }
  std::string where() const { return FileLine(path_, line_); }

 private:
  void MapColumns();
  void CheckSpanOfCounts(const FileColumn& column);
  void NoteIgnored(const std::string& what);
  void CheckRowCount();
  bool HoldsData(const CsvRow& row);
  absl::Status Store(const Column& column, const std::string& cell,
                     google::protobuf::Message& message) const;

  std::string path_;
  const Layout& layout_;
  Reading& reading_;
  const KnownThings known_;
  std::string text_;
  std::optional<Header> header_;
  std::optional<ColumnMap> map_;
  std::vector<std::string> cells_;
  std::vector<bool> says_none_;
  std::set<std::string> ignored_;
  int line_ = 0;
  int rows_ = 0;
  int short_rows_ = 0;
  bool warned_of_nameless_column_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SHEET_READER_H_
