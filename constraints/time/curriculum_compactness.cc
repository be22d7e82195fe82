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
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    for (size_t slot = 0; slot < busy.size(); ++slot) {
      encoder.Count({busy[slot], slot > 0 ? ~busy[slot - 1] : kAlways,
                     slot + 1 < busy.size() ? ~busy[slot + 1] : kAlways});
    }
  }
};

const bool kRegistered = RegisterRule<CurriculumCompactness>({
    .name = "curriculum_compactness",
    .summary = "Each lecture of a group is next to another of its lectures.",
    .counts = "isolated lectures",
    .strategies = {"compact_curricula"},
    .notes = {{.says = "<has|have> no lesson that stands alone", .helped_by = HelpedBy::kLessons}},
});

}  // namespace
}  // namespace slotmend
