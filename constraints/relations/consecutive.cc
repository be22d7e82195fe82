// For each listed class and the next, the lectures of the one with fewer that are not back to back,
// in that order, with a lecture of the other.
#include "constraints/relations/tied_classes.h"

namespace slotmend {
namespace {

class Consecutive final : public TiedClassesConstraint {
 public:
  explicit Consecutive(RuleSetup& setup)
      : TiedClassesConstraint(setup, ListedNeighbours(setup), Timing::kOneAfterTheOther) {}
};

const bool kRegistered = RegisterRule<Consecutive>({
    .name = "consecutive",
    .summary = "Each lecture of a class is directly followed by one of the next class in the list.",
    .counts = "lectures that do not follow directly",
    .strategies = {"join_tied_lectures"},
    .notes = {{.says = "=[@pairs must come directly before]", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
