// What sheets can say, but seldom mean.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_

#include <string>
#include <vector>

#include "io/native/sheets/sheet_folder.h"

namespace slotmend {

// Adds to the folder's slips, once all of it is read.
void FindSlips(SheetFolder& folder);

// Notes "Mon 1, 2", whose "2" means every day.
void FindSlotWithoutDay(SheetFolder& folder, const std::vector<std::string>& periods,
                        const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_
