// For each person and each two successive days that both have lessons, max(0, least - the free
// periods after the last lesson of one and before the first of the next).
#include "constraints/people/day_ends.h"

namespace slotmend {
namespace {

class RestBetweenDays final : public WeekConstraint {
 public:
  explicit RestBetweenDays(RuleSetup& setup)
      : WeekConstraint(setup),
        least_(setup.Integer(
            "least", "The fewest free periods at the end of a day and the start of the next")),
        wraps_(setup.FlagOr(false, "wraps", "The first day of the week follows the last")) {}

  int WeekViolations(const WeekAgenda& week) const override {
    const int days = week.days().size();
    int missing = 0;
    for (int day = 0; day < (wraps_ ? days : days - 1); ++day) {
      const DayAgenda today = week[DayId(day)];
      const SlotMask tomorrow = week[DayId(day + 1 < days ? day + 1 : 0)].busy;
      if (today.busy == 0 || tomorrow == 0) continue;
      const int evening = today.slots - static_cast<int>(std::bit_width(today.busy));
      missing += std::max(0, least_ - evening - std::countr_zero(tomorrow));
    }
    return missing;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const int days = problem().days.size();
    for (int day = 0; day < (wraps_ ? days : days - 1); ++day) {
      const Literals today = Unfinished(encoder.Busy(AgendaOf(scope), DayId(day)), encoder);
      const Literals tomorrow =
          Begun(encoder.Busy(AgendaOf(scope), DayId((day + 1) % days)), encoder);
      // A day off is rest enough.
      Sum rest = {{~encoder.AllOf({today.front(), tomorrow.back()}), least_}};
      for (const Literals* at_work : {&today, &tomorrow}) {
        for (const Literal slot : *at_work) rest.push_back({~slot});
      }
      encoder.CountShortfall(rest, least_);
    }
  }

 private:
  const int least_;
  const bool wraps_;
};

const bool kRegistered = RegisterRule<RestBetweenDays>({
    .name = "rest_between_days",
    .summary = "A teacher or group that ends one day late does not start the next early.",
    .counts = "periods of rest too few",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> at least [least period] free between two days",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
