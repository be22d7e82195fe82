// What one line of `pinned` asks of a lecture.
#ifndef SLOTMEND_CONSTRAINTS_STRUCTURE_PIN_H_
#define SLOTMEND_CONSTRAINTS_STRUCTURE_PIN_H_

#include <vector>

#include "engine/rule/encoder.h"
#include "model/view.h"

namespace slotmend {

struct Pin {
  // Each is empty if it is not pinned. The starts are sorted.
  std::vector<PeriodId> starts;
  std::vector<RoomId> rooms;
  std::vector<TeacherId> teachers;

  Aspects reads() const;
  bool Allows(PeriodId start) const;
  // How many of the three the lecture does not have.
  int Misses(const View& view, LectureId lecture) const;

  // Of the bundle's lecture that starts then, if one does.
  Literal MissesRoom(const Bundle& bundle, PeriodId start, Encoder& encoder) const;
  Literal MissesTeacher(const Bundle& bundle, Encoder& encoder) const;
};

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_STRUCTURE_PIN_H_
