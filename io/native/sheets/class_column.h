// To many schools a class is a group of students.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_CLASS_COLUMN_H_
#define SLOTMEND_IO_NATIVE_SHEETS_CLASS_COLUMN_H_

#include <vector>

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

// One whose row has a name under "class", and no groups.
struct NamedClass {
  int course = 0;
  int index = 0;
  bool has_course = false;
};

// Takes the names for groups if they are listed as such, or if several courses share them.
void ReadClassColumnAsGroups(const std::vector<NamedClass>& rows, bool has_groups_column,
                             SheetFolder& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_CLASS_COLUMN_H_
