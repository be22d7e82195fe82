// The columns that count a class's lessons.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_LESSON_COLUMNS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_LESSON_COLUMNS_H_

#include "absl/status/statusor.h"
#include "io/native/sheets/lessons_cell.h"
#include "io/native/sheets/sheet_reader.h"

namespace slotmend {

// From "lessons"; from "singles", "doubles" and "triples"; or from "periods", which counts every
// period of the longer lessons too.
absl::StatusOr<LessonCounts> ReadLessonColumns(SheetReader& row);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_LESSON_COLUMNS_H_
