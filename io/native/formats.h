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

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_FORMATS_H_
