// For each group and day, the busy periods that have no busy period before or after them.
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class CurriculumCompactness final : public DayConstraint {
 public:
  explicit CurriculumCompactness(RuleSetup& setup) : DayConstraint(setup, Whose::kGroups) {}

  int DayViolations(const DayAgenda& day) const override {
    return std::popcount(day.busy & ~(day.busy << 1) & ~(day.busy >> 1));
  }
};

const bool kRegistered = RegisterRule<CurriculumCompactness>({
    .name = "curriculum_compactness",
    .summary = "Each lecture of a group is next to another of its lectures.",
    .counts = "isolated lectures",
    .strategies = {"compact_curricula"},
});

}  // namespace
}  // namespace slotmend
