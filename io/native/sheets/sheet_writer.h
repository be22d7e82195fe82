// One sheet, written so that SheetReader reads the same back.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SHEET_WRITER_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SHEET_WRITER_H_

#include <string>
#include <utility>
#include <vector>

#include "google/protobuf/message.h"
#include "io/native/sheets/layout.h"

namespace slotmend {

class SheetWriter {
 public:
  explicit SheetWriter(const Layout& layout) : layout_(&layout) {}

  // With the fields that the layout names.
  void AddRow(const google::protobuf::Message& message);
  // In the last row. `cell` is as it will stand in the file.
  void Set(const std::string& header, std::string cell) {
    rows_.back()[layout_->IndexOf(header)] = std::move(cell);
  }

  const Layout& layout() const { return *layout_; }
  bool empty() const { return rows_.empty(); }
  std::string Text() const;

 private:
  const Layout* layout_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SHEET_WRITER_H_
