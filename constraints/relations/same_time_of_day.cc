// 1 for each two lectures of the selected classes, or of one of them, that start in different slots
// of their days.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class SameTimeOfDay final : public LecturePairConstraint {
 public:
  explicit SameTimeOfDay(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return problem().periods[a.start].slot != problem().periods[b.start].slot;
  }
};

const bool kRegistered = RegisterRule<SameTimeOfDay>({
    .name = "same_time_of_day",
    .summary = "All the lectures of the selected classes start at the same time of day.",
    .counts = "pairs of lectures at different times of day",
    .strategies = {"class_to_available_period", "join_tied_lectures"},
    .notes = {{.says = "<has|have> all lessons at one time of day",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
