// A folder without a sheet of teachers, groups or rooms has those that its other sheets name.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_IMPLIED_THINGS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_IMPLIED_THINGS_H_

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

// Lists them, and notes the names that seem to be typos or to stand for several.
void AddImpliedThings(SheetFolder& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_IMPLIED_THINGS_H_
