// 1 for each lecture in one of the given rooms.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class AvoidRooms final : public RoomConstraint {
 public:
  explicit AvoidRooms(RuleSetup& setup) : RoomConstraint(setup), rooms_(problem().rooms.size()) {
    for (const RoomId room : setup.Rooms("rooms", "The rooms to keep out of")) rooms_.insert(room);
  }

  int RoomViolations(const Class& /*entry*/, RoomId room) const override {
    return rooms_.contains(room);
  }

 private:
  IdSet<RoomId> rooms_;
};

const bool kRegistered = RegisterRule<AvoidRooms>({
    .name = "avoid_rooms",
    .summary = "A class does not meet in certain rooms.",
    .counts = "lectures in a room that the class should keep out of",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "cannot use [rooms]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBarsRooms}},
});

}  // namespace
}  // namespace slotmend
