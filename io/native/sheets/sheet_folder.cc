#include "io/native/sheets/sheet_folder.h"

#include <filesystem>
#include <utility>

namespace slotmend {

std::string SheetFolder::FileName(Sheet sheet) const {
  return Has(sheet) ? std::filesystem::path(Path(sheet)).filename().string()
                    : LayoutOf(sheet).names[0] + ".csv";
}

void SheetFolder::ForEachRow(Sheet sheet, const std::function<void(SheetReader&)>& read_row) {
  if (!Has(sheet) || !reading.refusal.ok()) return;
  // A sheet that cannot be read should not hide the mistakes in the next.
  const bool stopped_earlier = std::exchange(reading.stopped, false);
  SheetReader row(Path(sheet), LayoutOf(sheet), reading, known);
  while (row.Next()) read_row(row);
  reading.stopped |= stopped_earlier;
}

std::string ClassPath(int course, int index) {
  return Indexed(Indexed("courses", course) + ".classes", index);
}

}  // namespace slotmend
