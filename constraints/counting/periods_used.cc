// The periods in which any of the selected classes meets, below `least` or above `most`.
#include "constraints/bounds.h"
#include "constraints/counting/tally.h"

namespace slotmend {
namespace {

class PeriodsUsed final : public TallyConstraint {
 public:
  explicit PeriodsUsed(RuleSetup& setup)
      : TallyConstraint(setup, By::kPeriod, GivenPeriods(setup)),
        periods_(RequiredBounds(setup, "The fewest of the periods to use",
                                "The most of the periods to use")) {}

  int Score(int lectures) const override { return lectures != 0; }
  int ScoreViolations(int used) const override { return periods_.Miss(used); }
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override {
    periods_.Encode(CellsInUse(encoder), encoder);
  }

 private:
  const Bounds periods_;
};

const bool kRegistered = RegisterRule<PeriodsUsed>({
    .name = "periods_used",
    .summary = "The selected classes, taken together, use neither too few nor too many of certain "
               "periods.",
    .counts = "periods too few or too many in use",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<uses|use> at least [least period] in all",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kLessons},
              {.says = "<uses|use> at most [most period] in all",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
