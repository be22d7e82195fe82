// 1 for each lecture of `classes` and each of `before` that starts later on the same day, if a
// selected person has both and there are fewer than `least` periods between them.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

ClassSets TiringWithDemanding(RuleSetup& setup) {
  const std::vector<ClassId> tiring = setup.Classes("classes", "The classes to rest from");
  const std::vector<ClassId> demanding = setup.Classes("before", "The classes that must wait");
  return PairsOfOnePerson(setup, Whose::kEveryone, tiring, demanding);
}

class RestAfter final : public LecturePairConstraint {
 public:
  explicit RestAfter(RuleSetup& setup)
      : LecturePairConstraint(setup, TiringWithDemanding(setup)),
        least_(setup.Integer("least", "The fewest periods between them, whatever fills those")) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return OnOneDay(problem(), a, b) && b.start > a.start && b.start - a.end() < least_;
  }

 private:
  const int least_;
};

const bool kRegistered = RegisterRule<RestAfter>({
    .name = "rest_after",
    .summary = "After certain classes, a teacher or group has some periods before certain others.",
    .counts = "lessons too soon after another",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "=At least [least period] must pass after [classes] and before [before]",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
