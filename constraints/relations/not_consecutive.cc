// 1 for each two lectures of the selected classes, or of one of them, of which one starts as the
// other ends, on the same day.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

int BackToBack(const Problem& problem, Interval a, Interval b) {
  return (a.end() == b.start || b.end() == a.start) &&
         problem.periods[a.start].day == problem.periods[b.start].day;
}

ClassSets PairsAndSingles(RuleSetup& setup) {
  const std::vector<ClassId> classes = ClassesToPair(setup);
  ClassSets sets = AllPairs(classes);
  for (const ClassId id : classes) {
    if (setup.problem().classes[id].lectures.size() > 1) sets.push_back({id});
  }
  return sets;
}

class NotConsecutive final : public LecturePairConstraint<BackToBack> {
 public:
  explicit NotConsecutive(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup)) {}
};

const bool kRegistered = RegisterRule<NotConsecutive>({
    .name = "not_consecutive",
    .summary = "No lecture of the selected classes directly follows another of them.",
    .counts = "lectures directly after another",
    .strategies = {"class_to_available_period"},
});

}  // namespace
}  // namespace slotmend
