// The formats of the International Timetabling Competitions; see docs/competition-formats.md.
#ifndef SLOTMEND_IO_COMPETITION_FORMATS_H_
#define SLOTMEND_IO_COMPETITION_FORMATS_H_

#include "io/format.h"

namespace slotmend {

Format CttFormat();
Format EcttFormat();
Format TimFormat();
Format ExamFormat();

}  // namespace slotmend

#endif  // SLOTMEND_IO_COMPETITION_FORMATS_H_
