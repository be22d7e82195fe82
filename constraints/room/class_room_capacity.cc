// For each lecture, max(0, its students - the seats of its room).
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class ClassRoomCapacity final : public RoomConstraint {
 public:
  using RoomConstraint::RoomConstraint;

  int RoomViolations(const Class& entry, RoomId room) const override {
    return std::max(0, entry.students - problem().rooms[room].seats.value_or(entry.students));
  }
};

const bool kRegistered = RegisterRule<ClassRoomCapacity>({
    .name = "class_room_capacity",
    .summary = "A lecture's room has a seat for each of its students.",
    .counts = "students without a seat",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "<needs|need> [@seats], which [@rooms_have]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact}},
});

}  // namespace
}  // namespace slotmend
