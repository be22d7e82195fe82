// A swap of two room tuples of one period.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class ClassToSameRoom final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const RoomId room = timetable[random.Pick(problem.ClassOf(lead.lecture).lectures)].room;
    return room && room != timetable[lead.lecture].room && builder.ToRoom(lead.lecture, room, move);
  }
  bool Applies() const override {
    return problem.rooms.size() > 1 && problem.lectures.size() > problem.classes.size();
  }
};

const bool kRegistered = RegisterStrategy<ClassToSameRoom>({
    .name = "class_to_same_room",
    .summary = "Moves a lecture to a room that its class already uses.",
});

}  // namespace
}  // namespace slotmend
