// 1 for each lecture in a room other than those given.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class PreferredRooms final : public RoomConstraint {
 public:
  explicit PreferredRooms(RuleSetup& setup)
      : RoomConstraint(setup), rooms_(setup.Rooms("rooms", "The rooms to meet in")) {}

  int RoomViolations(const Class& /*entry*/, RoomId room) const override {
    return std::ranges::find(rooms_, room) == rooms_.end();
  }

 private:
  const std::vector<RoomId> rooms_;
};

const bool kRegistered = RegisterRule<PreferredRooms>({
    .name = "preferred_rooms",
    .summary = "A class meets in one of certain rooms.",
    .counts = "lectures outside the preferred rooms",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "may use only [rooms]", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
