// For each two of the selected classes, the lectures of the one with fewer that do not start
// together with a lecture of the other.
#include "constraints/relations/tied_classes.h"

namespace slotmend {
namespace {

ClassSets WholeSelection(RuleSetup& setup) {
  const std::vector<ClassId> classes = ClassesToPair(setup);
  return classes.size() < 2 ? ClassSets() : ClassSets{classes};
}

class SameTime final : public TiedClassesConstraint {
 public:
  explicit SameTime(RuleSetup& setup)
      : TiedClassesConstraint(setup, WholeSelection(setup), Timing::kTogether) {}
};

const bool kRegistered = RegisterRule<SameTime>({
    .name = "same_time",
    .summary = "The lectures of all the selected classes start at the same times.",
    .counts = "pairs of lectures that do not start together",
    .strategies = {"join_tied_lectures"},
});

}  // namespace
}  // namespace slotmend
