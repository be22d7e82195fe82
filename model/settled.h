// The one form of a timetable that is scored, written and proven about.
#ifndef SLOTMEND_MODEL_SETTLED_H_
#define SLOTMEND_MODEL_SETTLED_H_

#include "model/timetable.h"

namespace slotmend {

// Books the lectures in their order: rooms for the periods of their lectures, and virtual tuples
// only where the real ones are taken. So its cost does not depend on how it came about.
inline Timetable Settled(const Problem& problem, const Placements& placements) {
  Timetable settled(problem);
  for (const LectureId lecture : placements.ids()) {
    const Placement& at = placements[lecture];
    settled.Book(lecture, at.period, at.teacher, at.room);
  }
  return settled;
}

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_SETTLED_H_
