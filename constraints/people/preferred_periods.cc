// For each person, the busy periods outside those given.
#include "constraints/people/barred_periods.h"

namespace slotmend {
namespace {

PeriodSet OtherPeriods(RuleSetup& setup) {
  PeriodSet others(setup.problem().periods.size(), /*full=*/true);
  others.Subtract(setup.Periods("periods", "The periods in which to have lessons"));
  return others;
}

class PreferredPeriods final : public BarredPeriodsConstraint {
 public:
  explicit PreferredPeriods(RuleSetup& setup)
      : BarredPeriodsConstraint(setup, OtherPeriods(setup)) {}
};

const bool kRegistered = RegisterRule<PreferredPeriods>({
    .name = "preferred_periods",
    .summary = "A teacher, group or class has its lessons in certain periods.",
    .counts = "lessons outside the preferred periods",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> lessons only on [periods]",
               .lever = Lever::kMorePeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
