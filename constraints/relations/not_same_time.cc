// For each two of the selected classes, the periods in which their lectures overlap.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

int SharedPeriods(const Problem& /*problem*/, Interval a, Interval b) {
  return Overlap(a.start, a.length, b.start, b.length);
}

class NotSameTime final : public LecturePairConstraint<SharedPeriods> {
 public:
  explicit NotSameTime(RuleSetup& setup)
      : LecturePairConstraint(setup, AllPairs(ClassesToPair(setup))) {}

  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      const ClassSet& pair = sets()[scope.value()];
      if (Weight(scope) != 0) narrowing.KeepApart(pair[0], pair[1]);
    }
  }
};

const bool kRegistered = RegisterRule<NotSameTime>({
    .name = "not_same_time",
    .summary = "No two of the selected classes meet at the same time.",
    .counts = "periods in which the classes overlap",
    .strategies = {"class_to_non_concurrent_period"},
});

}  // namespace
}  // namespace slotmend
