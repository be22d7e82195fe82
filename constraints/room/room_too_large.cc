// For each lecture, max(0, the seats of its room - its students - spare_seats).
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class RoomTooLarge final : public RoomConstraint {
 public:
  explicit RoomTooLarge(RuleSetup& setup)
      : RoomConstraint(setup),
        spare_seats_(setup.IntegerOr(0, "spare_seats", "The most seats that may stay empty")) {}

  int RoomViolations(const Class& entry, RoomId room) const override {
    return std::max(0, problem().rooms[room].seats.value_or(0) - entry.students - spare_seats_);
  }

 private:
  const int spare_seats_;
};

const bool kRegistered = RegisterRule<RoomTooLarge>({
    .name = "room_too_large",
    .summary = "A lecture's room is not much larger than it needs.",
    .counts = "empty seats too many",
    .strategies = {"class_to_other_room"},
    .notes = {{.says = "may leave at most [spare_seats seat] empty, which allows [@rooms]",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
