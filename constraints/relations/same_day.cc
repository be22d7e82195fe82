// 1 for each two lectures of the selected classes, or of one of them, on different days.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class SameDay final : public LecturePairConstraint {
 public:
  explicit SameDay(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return !OnOneDay(problem(), a, b);
  }
};

const bool kRegistered = RegisterRule<SameDay>({
    .name = "same_day",
    .summary = "All the lectures of the selected classes are on one day.",
    .counts = "pairs of lectures on different days",
    .strategies = {"class_to_available_period", "join_tied_lectures"},
    .notes = {{.says = "<has|have> all lessons on one day", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
