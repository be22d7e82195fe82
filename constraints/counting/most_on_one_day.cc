// For each day, max(0, the lectures of the selected classes - most).
#include "constraints/counting/tally.h"

namespace slotmend {
namespace {

class MostOnOneDay final : public TallyConstraint {
 public:
  explicit MostOnOneDay(RuleSetup& setup)
      : TallyConstraint(setup, By::kDay, CellsOf(setup.problem().days.ids())),
        most_(setup.Integer("most", "The most lectures on a day, whatever their lengths")) {}

  int Score(int lectures) const override { return std::max(0, lectures - most_); }
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override {
    for (const Literals& day : CellLiterals(encoder)) encoder.CountExcess(SumOf(day), most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<MostOnOneDay>({
    .name = "most_on_one_day",
    .summary = "The selected classes, taken together, have only a few lectures on any day.",
    .counts = "lectures too many on one day",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> at most [most lecture] a day in all",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
