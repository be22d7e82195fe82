// For each two lectures of the selected classes, or of one of them, that are on one day, max(0,
// least - the periods from the end of the earlier to the start of the later).
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class PeriodsApart final : public LecturePairConstraint {
 public:
  explicit PeriodsApart(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))),
        least_(
            setup.Integer("least", "The fewest periods between two on one day, breaks included")) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    if (!OnOneDay(problem(), a, b)) return 0;
    if (b.start < a.start || (b.start == a.start && b.length > a.length)) std::swap(a, b);
    return std::max(0, least_ - (b.start - a.end()));
  }
  void Narrow(Narrowing& narrowing) const override { KeepPairsApart(narrowing); }

 private:
  const int least_;
};

const bool kRegistered = RegisterRule<PeriodsApart>({
    .name = "periods_apart",
    .summary =
        "Lectures of the selected classes that fall on one day have some periods between them.",
    .counts = "periods too few between lectures",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> at least [least period] between two lessons of a day",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
