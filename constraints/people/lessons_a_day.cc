// For each person and each day with any lesson, the busy periods below `least` or above `most`;
// with `count_once`, 1 if there are any.
#include "constraints/bounds.h"
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class LessonsADay final : public DayConstraint {
 public:
  explicit LessonsADay(RuleSetup& setup)
      : DayConstraint(setup),
        load_(RequiredBounds(setup, "The fewest periods on a day with any lesson",
                             "The most periods on a day")),
        count_once_(setup.FlagOr(false, "count_once", "A day counts 1, however far off it is")) {}

  int DayViolations(const DayAgenda& day) const override {
    const int miss = day.busy == 0 ? 0 : load_.Miss(day.load());
    return count_once_ ? std::min(miss, 1) : miss;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    Sum load = SumOf(busy);
    if (count_once_) {
      if (load_.most < std::ssize(busy)) encoder.Count({encoder.Exceeds(load, load_.most)});
      if (load_.least > 1)
        encoder.Count({encoder.AnyOf(busy), ~encoder.Exceeds(load, load_.least - 1)});
      return;
    }
    encoder.CountExcess(load, load_.most);
    if (load_.least < 2) return;
    load.push_back({~encoder.AnyOf(busy), load_.least});
    encoder.CountShortfall(load, load_.least);
  }

 private:
  const Bounds load_;
  const bool count_once_;
};

const bool kRegistered = RegisterRule<LessonsADay>({
    .name = "lessons_a_day",
    .summary = "A working day has neither too few nor too many lessons.",
    .counts = "lessons too few or too many",
    .strategies = {"class_to_available_period", "compact_curricula"},
    .notes = {{.says = "<has|have> at least [least lesson] on a day with any{count_once?}",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kLessons},
              {.says = "<has|have> at most [most lesson] a day{count_once?}",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
