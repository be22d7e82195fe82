// For each lecture of the listed classes, 1 for each lecture before it on its day that a selected
// person has too.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class BeginsTheDay final : public LecturePairConstraint {
 public:
  explicit BeginsTheDay(RuleSetup& setup)
      : LecturePairConstraint(
            setup, PairsOfOnePerson(setup, Whose::kGroups,
                                    setup.Classes("classes", "The classes that come first"))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return OnOneDay(problem(), a, b) && b.start < a.start;
  }
};

const bool kRegistered = RegisterRule<BeginsTheDay>({
    .name = "begins_the_day",
    .summary = "Certain classes are the first lesson of the day for their groups, or for selected "
               "teachers.",
    .counts = "lessons before one that should be the first",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "=[classes] must be the first lesson of the day",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
