// For each listed class and the next, 1 for each two lectures where the next one's starts before
// the first one's has ended.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

class Ordered final : public LecturePairConstraint {
 public:
  explicit Ordered(RuleSetup& setup) : LecturePairConstraint(setup, ListedNeighbours(setup)) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return b.start < a.end();
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsInOrder(narrowing); }
};

const bool kRegistered = RegisterRule<Ordered>({
    .name = "ordered",
    .summary =
        "Every lecture of a class ends before any lecture of the next class in the list starts.",
    .counts = "pairs of lectures out of order",
    .strategies = {"precedence_repair"},
    .notes = {{.says = "=[@pairs must come before]", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
