// For each person, max(0, the days with a lesson in any of the given periods - most).
#include "constraints/people/day_count.h"
#include "model/periods.h"

namespace slotmend {
namespace {

class MostDaysInPeriods final : public DayCountConstraint<MostDaysInPeriods> {
 public:
  explicit MostDaysInPeriods(RuleSetup& setup)
      : DayCountConstraint(setup, Whose::kEveryone, "The most days with a lesson in them") {
    const PeriodSet periods =
        setup.Periods("periods", "The part of the day, such as the afternoon");
    for (const DayId day : problem().days.ids()) slots_.Add(SlotsOn(problem(), periods, day));
  }

  bool Counts(const DayAgenda& day) const { return (day.busy & slots_[day.id]) != 0; }
  Literal Encoded(const DayAgenda& day, const Literals& busy, Encoder& encoder) const {
    Literals within;
    for (int slot = 0; slot < day.slots; ++slot) {
      if ((slots_[day.id] >> slot & 1) != 0) within.push_back(busy[slot]);
    }
    return encoder.AnyOf(within);
  }

 private:
  IdVector<DayId, SlotMask> slots_;
};

const bool kRegistered = RegisterRule<MostDaysInPeriods>({
    .name = "most_days_in_periods",
    .summary =
        "A teacher or group works in a part of the day, such as the afternoon, on only a few days.",
    .counts = "days too many with a lesson in those periods",
    .strategies = {"class_to_available_period", "compact_curricula"},
    .notes = {{.says = "<has|have> lessons in [periods] on at most [most day]",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
