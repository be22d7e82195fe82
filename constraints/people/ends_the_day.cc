// For each lecture of the listed classes, 1 for each lecture after it on its day that a selected
// person has too.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class EndsTheDay final : public LecturePairConstraint {
 public:
  explicit EndsTheDay(RuleSetup& setup)
      : LecturePairConstraint(
            setup, PairsOfOnePerson(setup, Whose::kGroups,
                                    setup.Classes("classes", "The classes that come last"))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return OnOneDay(problem(), a, b) && b.start > a.start;
  }
};

const bool kRegistered = RegisterRule<EndsTheDay>({
    .name = "ends_the_day",
    .summary = "Certain classes are the last lesson of the day for their groups, or for selected "
               "teachers.",
    .counts = "lessons after one that should be the last",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "=[classes] must be the last lesson of the day",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
