// The sheets of rooms, teachers and groups.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_PEOPLE_SHEETS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_PEOPLE_SHEETS_H_

#include <string>
#include <vector>

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

// A subject that a teacher's row names.
struct Qualification {
  int teacher = 0;
  std::string course;
};

std::vector<Qualification> ReadRoomsAndPeople(SheetFolder& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_PEOPLE_SHEETS_H_
