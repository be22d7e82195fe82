// The locks of an old timetable as hard rules, and on a new timetable.
#ifndef SLOTMEND_IO_START_LOCK_PINS_H_
#define SLOTMEND_IO_START_LOCK_PINS_H_

#include <vector>

#include "io/old_timetable.h"
#include "model/problem.pb.h"

namespace slotmend {

// A line of `pinned` for each, labelled with its row. It notes in `old` which lecture each line
// holds, and the locks that no line can say.
std::vector<proto::Rule> PinLocks(const Problem& problem, OldTimetable& old);

// Each goes to the lecture that keeps it.
Locks LocksOn(const Timetable& timetable, const OldTimetable& old);

}  // namespace slotmend

#endif  // SLOTMEND_IO_START_LOCK_PINS_H_
