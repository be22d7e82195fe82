// For each lecture, its periods that are breaks.
#include "engine/rule/class_constraint.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

std::vector<ClassId> ClassesIfThereAreBreaks(RuleSetup& setup) {
  const auto& days = setup.problem().days;
  const bool any =
      std::any_of(days.begin(), days.end(), [](const Day& day) { return day.breaks != 0; });
  return SelectedClassesIf(setup, [any](const Class&) { return any; });
}

class Breaks final : public PeriodConstraint {
 public:
  explicit Breaks(RuleSetup& setup) : PeriodConstraint(setup, ClassesIfThereAreBreaks(setup)) {}

  int PeriodViolations(LectureId lecture, PeriodId start) const override {
    const Period& first = problem().periods[start];
    return std::popcount(problem().days[first.day].breaks &
                         SlotRun(first.slot, problem().lectures[lecture].length));
  }
};

const bool kRegistered = RegisterRule<Breaks>({
    .name = "breaks",
    .summary = "Nothing is taught in a break.",
    .counts = "periods taught in a break",
    .strategies = {"class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "=Nothing is taught in a break, which leaves [@teaching_periods]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kWhole | RuleNote::kFact}},
});

}  // namespace
}  // namespace slotmend
