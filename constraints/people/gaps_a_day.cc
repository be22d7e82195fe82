// For each person and day, max(0, the free periods between lessons - most). Breaks, and periods in
// which a hard rule keeps the person away, are no gaps.
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class GapsADay final : public DayConstraint {
 public:
  explicit GapsADay(RuleSetup& setup)
      : DayConstraint(setup),
        most_(setup.IntegerOr(0, "most", "The most free periods between a day's lessons")) {}

  int DayViolations(const DayAgenda& day) const override { return std::max(0, day.gaps() - most_); }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    encoder.CountExcess(SumOf(Gaps(scope, DayOf(scope), encoder)), most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<GapsADay>({
    .name = "gaps_a_day",
    .summary = "A teacher or group has few free periods between the lessons of a day.",
    .counts = "gaps too many",
    .strategies = {"compact_curricula", "class_to_available_period"},
    .notes = {{.says = "<has|have> at most [most gap] a day",
               .lever = Lever::kRaise,
               .parameter = "most"}},
});

}  // namespace
}  // namespace slotmend
