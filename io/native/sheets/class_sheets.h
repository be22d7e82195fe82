// The sheets of courses and classes.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_CLASS_SHEETS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_CLASS_SHEETS_H_

#include <vector>

#include "io/native/sheets/people_sheets.h"
#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

void ReadCoursesAndClasses(SheetFolder& folder, const std::vector<Qualification>& qualifications);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_CLASS_SHEETS_H_
