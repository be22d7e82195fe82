#include "constraints/structure/pin.h"

#include <algorithm>

namespace slotmend {
namespace {

template <typename IdType>
bool Differs(const std::vector<IdType>& wanted, IdType actual) {
  return !wanted.empty() && std::ranges::find(wanted, actual) == wanted.end();
}

}  // namespace

Aspects Pin::reads() const {
  return (starts.empty() ? 0 : kTime) | (rooms.empty() ? 0 : kRoom | kIrregular) |
         (teachers.empty() ? 0 : kTeacher);
}

bool Pin::Allows(PeriodId start) const { return !Differs(starts, start); }

int Pin::Misses(const View& view, LectureId lecture) const {
  const Placement& at = view[lecture];
  const bool has_room = at.placed() && view.problem().ClassOf(lecture).needs_room;
  return (at.placed() && !Allows(at.period)) + (has_room && Differs(rooms, at.room)) +
         Differs(teachers, at.teacher);
}

Literal Pin::MissesRoom(const Bundle& bundle, PeriodId start, Encoder& encoder) const {
  if (rooms.empty() || !encoder.problem().classes[bundle.class_id].needs_room) return kNever;
  Literals ways;
  for (const RoomId room : rooms) ways.push_back(encoder.StartsIn(bundle, start, room));
  return ~encoder.AnyOf(ways);
}

Literal Pin::MissesTeacher(const Bundle& bundle, Encoder& encoder) const {
  if (teachers.empty()) return kNever;
  const std::vector<TeacherId>& candidates = encoder.problem().classes[bundle.class_id].teachers;
  const Literal has_outsider = encoder.HasTeacher(bundle, TeacherId());
  Literals ways;
  for (const TeacherId teacher : teachers) {
    ways.push_back(encoder.HasTeacher(bundle, teacher));
    if (has_outsider == kNever || !Differs(candidates, teacher)) continue;
    ways.push_back(has_outsider);
    encoder.Underestimate();
  }
  return ~encoder.AnyOf(ways);
}

}  // namespace slotmend
