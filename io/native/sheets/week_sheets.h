// The sheets of days and slots.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_WEEK_SHEETS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_WEEK_SHEETS_H_

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

void ReadWeek(SheetFolder& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_WEEK_SHEETS_H_
