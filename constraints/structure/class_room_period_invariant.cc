// 1 for each lecture whose (room, period) tuple is of another period than its (teacher, period).
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class ClassRoomPeriodInvariant final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;

  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return at.period != at.room_period;
  }
  Aspects reads() const override { return kIrregular; }
  // An encoding gives a lecture one period.
  void Encode(ScopeId /*scope*/, Encoder& /*encoder*/) const override {}
};

const bool kRegistered = RegisterRule<ClassRoomPeriodInvariant>({
    .name = "class_room_period_invariant",
    .summary = "A lecture's room is booked for the period in which it is taught.",
    .counts = "lectures whose room is booked for another period",
    .strategies = {"fix_room_period_invariant"},
    .on_by_default = true,
    // A timetable that is written down has one period for each lecture anyway.
    .notes = {{.says = "=a lesson's room is booked for its period",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic | RuleNote::kNeverDropped}},
});

}  // namespace
}  // namespace slotmend
