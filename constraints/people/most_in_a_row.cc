// For each person and each run of busy periods, max(0, its length - most); with `count_once`, at
// most 1.
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class MostInARow final : public DayConstraint {
 public:
  explicit MostInARow(RuleSetup& setup)
      : DayConstraint(setup),
        most_(setup.Integer("most", "The most periods without a rest", 1)),
        count_once_(setup.FlagOr(false, "count_once", "A run counts 1, however long it is")) {}

  int DayViolations(const DayAgenda& day) const override {
    const SlotMask too_late = RunEnds(day.busy, most_ + 1);
    return std::popcount(count_once_ ? too_late & ~(too_late << 1) : too_late);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    for (auto first = busy.begin(); busy.end() - first > most_; ++first) {
      Literals run(first, first + most_ + 1);
      if (count_once_ && first != busy.begin()) run.push_back(~first[-1]);
      encoder.Count(run);
    }
  }

 private:
  const int most_;
  const bool count_once_;
};

const bool kRegistered = RegisterRule<MostInARow>({
    .name = "most_in_a_row",
    .summary = "A teacher or group does not have too many lessons in a row.",
    .counts = "lessons too many in a row",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> at most [most lesson] in a row{count_once?}",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
