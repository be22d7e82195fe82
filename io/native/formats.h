// Slotmend's own formats; see docs/formats.md.
#ifndef SLOTMEND_IO_NATIVE_FORMATS_H_
#define SLOTMEND_IO_NATIVE_FORMATS_H_

#include "io/format.h"

namespace slotmend {

Format ProtoFormat();
Format SheetFolderFormat();
Format TimetableSheetFormat();
Format CalendarFormat();
Format CalendarFolderFormat();

// Whether `path`, there or not, is read as a sheet of a folder that holds a problem.
bool IsSheetOfAProblem(const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_FORMATS_H_
