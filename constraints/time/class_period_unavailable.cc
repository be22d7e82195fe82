// For each lecture, its periods that are among those given.
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class ClassPeriodUnavailable final : public PeriodConstraint {
 public:
  explicit ClassPeriodUnavailable(RuleSetup& setup)
      : PeriodConstraint(setup), periods_(setup.Periods("periods", "The periods to keep out of")) {}

  int PeriodViolations(LectureId lecture, PeriodId start) const override {
    int count = 0;
    for (const PeriodId period : IdRange(start, problem().lectures[lecture].length)) {
      count += periods_.contains(period);
    }
    return count;
  }

 private:
  const PeriodSet periods_;
};

const bool kRegistered = RegisterRule<ClassPeriodUnavailable>({
    .name = "class_period_unavailable",
    .summary = "A class does not meet in certain periods.",
    .counts = "periods taught that the class should keep out of",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "cannot meet on [periods]",
               .lever = Lever::kFewerPeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
