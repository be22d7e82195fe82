// For each of the periods, the lectures of the selected classes under way below `least` or above
// `most`.
#include "constraints/bounds.h"
#include "constraints/counting/tally.h"

namespace slotmend {
namespace {

class LecturesAtOnce final : public TallyConstraint {
 public:
  explicit LecturesAtOnce(RuleSetup& setup)
      : TallyConstraint(setup, By::kPeriod, GivenPeriods(setup)),
        lectures_(RequiredBounds(setup, "The fewest lectures in a period",
                                 "The most lectures in a period")),
        or_none_(setup.FlagOr(false, "or_none", "A period may also have none at all")) {}

  int Score(int lectures) const override {
    return or_none_ && lectures == 0 ? 0 : lectures_.Miss(lectures);
  }
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override {
    for (const Literals& period : CellLiterals(encoder)) {
      Sum lectures = SumOf(period);
      if (or_none_) lectures.push_back({~encoder.AnyOf(period), lectures_.least});
      lectures_.Encode(lectures, encoder);
    }
  }

 private:
  const Bounds lectures_;
  const bool or_none_;
};

const bool kRegistered = RegisterRule<LecturesAtOnce>({
    .name = "lectures_at_once",
    .summary = "Neither too few nor too many of the selected classes meet at once.",
    .counts = "lectures too few or too many at once",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> at least [least lesson] at once",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kLessons},
              {.says = "<has|have> at most [most lesson] at once",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
