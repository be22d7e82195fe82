// For each two of the selected classes, the periods in which their lectures overlap.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

class NotSameTime final : public LecturePairConstraint {
 public:
  explicit NotSameTime(RuleSetup& setup)
      : LecturePairConstraint(setup, AllPairs(ClassesToPair(setup))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return Overlap(a.start, a.length, b.start, b.length);
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsApart(narrowing); }
};

const bool kRegistered = RegisterRule<NotSameTime>({
    .name = "not_same_time",
    .summary = "No two of the selected classes meet at the same time.",
    .counts = "periods in which the classes overlap",
    .strategies = {"class_to_non_concurrent_period"},
    .notes = {{.says = "cannot meet at the same time", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
