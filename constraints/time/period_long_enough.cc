// 1 for each lecture whose periods together have fewer minutes than its class needs.
#include "engine/rule/class_constraint.h"
#include "engine/rule/lecture_constraint.h"
#include "model/limits.h"

namespace slotmend {
namespace {

int Minutes(const Period& period) { return period.minutes == 0 ? kMaxMinutes : period.minutes; }

std::vector<ClassId> LongClasses(RuleSetup& setup) {
  int shortest = kMaxMinutes;
  for (const Period& period : setup.problem().periods)
    shortest = std::min(shortest, Minutes(period));
  return SelectedClassesIf(setup, [&](const Class& entry) { return entry.minutes > shortest; });
}

class PeriodLongEnough final : public PeriodConstraint {
 public:
  explicit PeriodLongEnough(RuleSetup& setup) : PeriodConstraint(setup, LongClasses(setup)) {}

  int PeriodViolations(LectureId lecture, PeriodId start) const override {
    int minutes = 0;
    for (const PeriodId period : IdRange(start, problem().lectures[lecture].length)) {
      minutes += Minutes(problem().periods[period]);
    }
    return minutes < problem().ClassOf(lecture).minutes;
  }
};

const bool kRegistered = RegisterRule<PeriodLongEnough>({
    .name = "period_long_enough",
    .summary = "An exam is in a period that has enough minutes for it.",
    .counts = "lectures in a period that is too short",
    .strategies = {"class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "<needs|need> a period of [@minutes]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact}},
});

}  // namespace
}  // namespace slotmend
