// 1 for each lecture that starts outside the given periods.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class PreferredStarts final : public PeriodConstraint {
 public:
  explicit PreferredStarts(RuleSetup& setup)
      : PeriodConstraint(setup),
        starts_(setup.Periods("periods", "The periods in which to start")) {}

  int PeriodViolations(LectureId /*lecture*/, PeriodId start) const override {
    return !starts_.contains(start);
  }

 private:
  const PeriodSet starts_;
};

const bool kRegistered = RegisterRule<PreferredStarts>({
    .name = "preferred_starts",
    .summary = "Each lecture of a class starts in one of certain periods.",
    .counts = "lectures that start at another time",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "may start only on [periods]",
               .lever = Lever::kMorePeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
