// For each teacher, max(0, the days that begin with a lesson in the first period - most).
#include "engine/rule/agenda_constraint.h"

namespace {

class MostEarlyStarts final : public slotmend::WeekConstraint {
 public:
  explicit MostEarlyStarts(slotmend::RuleSetup& setup)
      : WeekConstraint(setup, slotmend::Whose::kTeachers),
        most_(setup.Integer("most", "The most days with a lesson in the first period")) {}

  int WeekViolations(const slotmend::WeekAgenda& week) const override {
    int early_starts = 0;
    for (const slotmend::DayId day : week.days()) early_starts += (week[day].busy & 1) != 0;
    return std::max(0, early_starts - most_);
  }

 private:
  const int most_;
};

const bool kRegistered = slotmend::RegisterRule<MostEarlyStarts>({
    .name = "most_early_starts",
    .summary = "A teacher has the first period on only a few days of the week.",
    .counts = "early starts too many",
    .strategies = {"start_later"},
});

}  // namespace
