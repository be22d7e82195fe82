// For each selected class and each other that is listed, the periods in which their lectures
// overlap.
#include "constraints/relations/lecture_pairs.h"

namespace slotmend {
namespace {

ClassSets SelectedWithListed(RuleSetup& setup) {
  const std::vector<ClassId> listed = setup.Classes("classes", "The classes to keep clear of");
  ClassSets pairs;
  for (const ClassId selected : ClassesToPair(setup)) {
    for (const ClassId other : listed) {
      if (other != selected) pairs.push_back({selected, other});
    }
  }
  return pairs;
}

class NotDuring final : public LecturePairConstraint {
 public:
  explicit NotDuring(RuleSetup& setup) : LecturePairConstraint(setup, SelectedWithListed(setup)) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return Overlap(a.start, a.length, b.start, b.length);
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsApart(narrowing); }
};

const bool kRegistered = RegisterRule<NotDuring>({
    .name = "not_during",
    .summary = "The selected classes do not meet while certain others do, though they may among "
               "themselves.",
    .counts = "periods in which the classes overlap",
    .strategies = {"class_to_non_concurrent_period"},
    .notes = {{.says = "=[@pairs cannot meet during]", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
