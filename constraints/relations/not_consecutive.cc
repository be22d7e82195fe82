// 1 for each two lectures of the selected classes, or of one of them, of which one starts as the
// other ends, on the same day.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class NotConsecutive final : public LecturePairConstraint {
 public:
  explicit NotConsecutive(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return (a.end() == b.start || b.end() == a.start) && OnOneDay(problem(), a, b);
  }
};

const bool kRegistered = RegisterRule<NotConsecutive>({
    .name = "not_consecutive",
    .summary = "No lecture of the selected classes directly follows another of them.",
    .counts = "lectures directly after another",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> no two lessons back to back", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
