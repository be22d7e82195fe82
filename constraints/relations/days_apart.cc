// For each two lectures of the selected classes, or of one of them, the days by which they are
// closer than `least` or further than `most` apart. Monday to Tuesday is 1.
#include "constraints/bounds.h"
#include "constraints/relations/lecture_pairs.h"
#include "constraints/relations/pair_lists.h"

namespace slotmend {
namespace {

class DaysApart final : public LecturePairConstraint {
 public:
  explicit DaysApart(RuleSetup& setup)
      : LecturePairConstraint(setup, PairsAndSingles(setup.problem(), ClassesToPair(setup))),
        days_(RequiredBounds(setup, "The fewest days between any two; 1 for different days",
                             "The most days between any two")) {}

  int PairViolations(const ClassSet& /*pair*/, Interval a, Interval b) const override {
    return days_.Miss(std::abs(problem().periods[a.start].day - problem().periods[b.start].day));
  }
  void Narrow(Narrowing& narrowing) const override {
    if (days_.least > 0) KeepPairsApart(narrowing);
  }
  // Two single lectures need only a literal for each of their days.
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const ClassSet& pair = sets()[scope.value()];
    const auto is_single = [&](ClassId id) { return problem().classes[id].lectures.size() == 1; };
    if (!std::ranges::all_of(pair, is_single)) return LecturePairConstraint::Encode(scope, encoder);
    IdVector<DayId, Literal> second_on;
    for (const DayId day : problem().days.ids())
      second_on.Add(encoder.AnyOf(encoder.On(pair[1], day)));
    for (const DayId day : problem().days.ids()) {
      const Literal first_on = encoder.AnyOf(encoder.On(pair[0], day));
      for (const DayId other : problem().days.ids()) {
        const int miss = days_.Miss(std::abs(day - other));
        if (miss != 0) encoder.Count({first_on, second_on[other]}, miss);
      }
    }
  }

 private:
  const Bounds days_;
};

const bool kRegistered = RegisterRule<DaysApart>({
    .name = "days_apart",
    .summary =
        "Any two lectures of the selected classes are neither too few nor too many days apart.",
    .counts = "days too few or too many between lectures",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> lessons at least [least day] apart",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing},
              {.says = "<has|have> lessons at most [most day] apart",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
