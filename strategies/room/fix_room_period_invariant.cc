// A free room of that period, or one whose holder is taught at another time too. If the period is
// full, the teaching moves to the room instead.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class FixRoomPeriodInvariant final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const Placement& at = timetable[lead.lecture];
    const std::span<const RoomId> rooms = domains.Rooms(lead.lecture);
    if (at.period == at.room_period || rooms.empty()) return false;
    RoomId room;
    int seen = 0;
    for (const RoomId other : rooms) {
      const LectureId holder = timetable.Holder(other, at.period);
      const bool is_spare = !holder || timetable[holder].period != timetable[holder].room_period;
      if (is_spare && random.Below(++seen) == 0) room = other;
    }
    return room ? builder.SwapRoomTuples(lead.lecture, room, at.period, move)
                : builder.SwapTeacherTuples(lead.lecture, at.room_period, move);
  }
};

const bool kRegistered = RegisterStrategy<FixRoomPeriodInvariant>({
    .name = "fix_room_period_invariant",
    .summary = "Books a lecture a room in the period in which it is taught.",
});

}  // namespace
}  // namespace slotmend
