// For each listed class and the next, 1 for each two lectures on one day where the next one's
// starts before the first one's has ended.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

class OrderedIfSameDay final : public LecturePairConstraint {
 public:
  explicit OrderedIfSameDay(RuleSetup& setup)
      : LecturePairConstraint(setup, ListedNeighbours(setup)) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return OnOneDay(problem(), a, b) && b.start < a.end();
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsApart(narrowing); }
};

const bool kRegistered = RegisterRule<OrderedIfSameDay>({
    .name = "ordered_if_same_day",
    .summary = "On a day that has both, a class comes before the next class in the list.",
    .counts = "pairs of lectures out of order",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "=On a day with both, [@pairs must come before]",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
