// For each lecture in one of the given rooms, its periods that are among those given.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class RoomOffLimits final : public LectureConstraint {
 public:
  explicit RoomOffLimits(RuleSetup& setup)
      : LectureConstraint(setup),
        rooms_(setup.Rooms("rooms", "The rooms to keep out of")),
        periods_(setup.Periods("periods", "When to keep out of them")) {}

  int LectureViolations(LectureId lecture, const Placement& at) const override {
    if (std::ranges::find(rooms_, at.room) == rooms_.end()) return 0;
    const IdRange taken(at.room_period, problem().lectures[lecture].length);
    int count = 0;
    for (const PeriodId period : taken) count += periods_.contains(period);
    return count;
  }
  Aspects reads() const override { return kTime | kRoom; }

 private:
  const std::vector<RoomId> rooms_;
  const PeriodSet periods_;
};

const bool kRegistered = RegisterRule<RoomOffLimits>({
    .name = "room_off_limits",
    .summary = "A class keeps out of certain rooms in certain periods, though others may use them.",
    .counts = "periods taught in a room that is off limits",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "cannot use [rooms] on [periods]",
               .lever = Lever::kFewerPeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
