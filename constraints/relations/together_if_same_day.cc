// 1 for each two lectures of the selected classes, or of one of them, that are on one day and not
// back to back. A break between them parts them.
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class TogetherIfSameDay final : public LecturePairConstraint {
 public:
  explicit TogetherIfSameDay(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return OnOneDay(problem(), a, b) && a.end() != b.start && b.end() != a.start;
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsApart(narrowing); }
};

const bool kRegistered = RegisterRule<TogetherIfSameDay>({
    .name = "together_if_same_day",
    .summary = "Two lectures of the selected classes that fall on one day are back to back.",
    .counts = "pairs of lectures apart on one day",
    .strategies = {"class_to_available_period", "join_tied_lectures"},
    .notes = {{.says = "<has|have> the lessons of one day back to back",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
