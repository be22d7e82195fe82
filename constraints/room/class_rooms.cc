// 1 for each lecture in a room that is not among those that its class lists.
#include "engine/rule/class_constraint.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

bool ListsRooms(const Class& entry) { return entry.needs_room && !entry.rooms.empty(); }

class ClassRooms final : public RoomConstraint {
 public:
  explicit ClassRooms(RuleSetup& setup)
      : RoomConstraint(setup, SelectedClassesIf(setup, ListsRooms)) {}

  int RoomViolations(const Class& entry, RoomId room) const override {
    return !std::binary_search(entry.rooms.begin(), entry.rooms.end(), room);
  }
};

const bool kRegistered = RegisterRule<ClassRooms>({
    .name = "class_rooms",
    .summary = "A class that lists its rooms meets in one of them.",
    .counts = "lectures outside the rooms of their class",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "may use only [@rooms]", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
