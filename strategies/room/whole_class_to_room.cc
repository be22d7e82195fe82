// One lecture at a time, the class would pay for a second room on the way.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class WholeClassToRoom final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const RoomId> rooms = domains.Rooms(lead.lecture);
    if (rooms.empty()) return false;
    const RoomId room = random.Pick(rooms);
    Draft& draft = builder.draft();
    draft.Begin();
    for (const LectureId lecture : problem.ClassOf(lead.lecture).lectures) {
      Placement own = draft[lecture];
      if (!own.regular() || own.room == room) continue;
      const LectureId holder = draft.Holder(room, own.period);
      Placement other = holder ? draft[holder] : Placement();
      other.room = std::exchange(own.room, room);
      draft.Lift(lecture);
      if (holder) draft.Lift(holder);
      if (!draft.PutExactly(lecture, own) || (holder && !draft.PutExactly(holder, other)))
        return false;
    }
    return draft.Finish(move);
  }
  bool Applies() const override {
    return problem.rooms.size() > 1 && problem.lectures.size() > problem.classes.size();
  }
};

const bool kRegistered = RegisterStrategy<WholeClassToRoom>({
    .name = "whole_class_to_room",
    .summary = "Moves all the lectures of a class to one room at once.",
});

}  // namespace
}  // namespace slotmend
