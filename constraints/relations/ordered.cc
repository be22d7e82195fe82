// For each listed class and the next, 1 for each two lectures where the next one's starts before
// the first one's has ended.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

int OutOfOrder(const Problem& /*problem*/, Interval first, Interval second) {
  return second.start < first.end();
}

class Ordered final : public LecturePairConstraint<OutOfOrder> {
 public:
  explicit Ordered(RuleSetup& setup) : LecturePairConstraint(setup, ListedNeighbours(setup)) {}

  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) == 0) continue;
      const ClassSet& pair = sets()[scope.value()];
      narrowing.KeepApart(pair[0], pair[1]);
      for (const LectureId earlier : problem().classes[pair[0]].lectures) {
        for (const LectureId later : problem().classes[pair[1]].lectures)
          narrowing.Order(earlier, later);
      }
    }
  }
};

const bool kRegistered = RegisterRule<Ordered>({
    .name = "ordered",
    .summary =
        "Every lecture of a class ends before any lecture of the next class in the list starts.",
    .counts = "pairs of lectures out of order",
    .strategies = {"precedence_repair"},
});

}  // namespace
}  // namespace slotmend
