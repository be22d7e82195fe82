// Public. Where one lecture is: its (teacher, period) and (room, period) tuples.
#ifndef SLOTMEND_MODEL_PLACEMENT_H_
#define SLOTMEND_MODEL_PLACEMENT_H_

#include <algorithm>

#include "model/ids.h"

namespace slotmend {

struct Placement {
  // When its people start; none while unplaced.
  PeriodId period;
  // When its room is booked. Differs from `period` only between two uncoupled swaps.
  PeriodId room_period;
  // Kept while unplaced; none for a class that nobody teaches.
  TeacherId teacher;
  RoomId room;
  // A virtual teacher or room stands in for a real one that is taken, and holds any number of
  // lectures. `teacher` and `room` still say which one was meant; `room` may be none.
  bool virtual_teacher = false;
  bool virtual_room = false;

  static Placement At(PeriodId period, TeacherId teacher, RoomId room) {
    return {.period = period, .room_period = period, .teacher = teacher, .room = room};
  }
  static Placement Unplaced(TeacherId teacher) { return At(PeriodId(), teacher, RoomId()); }

  bool placed() const { return static_cast<bool>(period); }
  // Placed, with real tuples of one period.
  bool regular() const {
    return placed() && period == room_period && !virtual_teacher && !virtual_room;
  }
  bool operator==(const Placement&) const = default;
};

// The periods that two lectures have in common; 0 if either is unplaced.
inline int Overlap(PeriodId a, int a_length, PeriodId b, int b_length) {
  if (!a || !b) return 0;
  return std::max(
      0, std::min(a.value() + a_length, b.value() + b_length) - std::max(a.value(), b.value()));
}

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PLACEMENT_H_
