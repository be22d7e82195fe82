// Puts the lessons of a file into the terms of today's problem.
#ifndef SLOTMEND_IO_START_RECOGNISE_H_
#define SLOTMEND_IO_START_RECOGNISE_H_

#include "io/format.h"
#include "io/old_timetable.h"

namespace slotmend {

// `problem` is `source` compiled.
OldTimetable Recognise(const LessonList& list, const proto::Problem& source,
                       const Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_START_RECOGNISE_H_
