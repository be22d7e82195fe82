// For each person, max(0, the days with more than `longer_than` periods from the first lesson to
// the last - most).
#include "constraints/people/day_count.h"
#include "constraints/people/day_ends.h"

namespace slotmend {
namespace {

class MostLongDays final : public DayCountConstraint<MostLongDays> {
 public:
  explicit MostLongDays(RuleSetup& setup)
      : DayCountConstraint(setup, Whose::kEveryone, "The most long days"),
        usual_(setup.Integer("longer_than",
                             "The periods from first lesson to last beyond which a day is long")) {}

  bool Counts(const DayAgenda& day) const { return std::popcount(day.span()) > usual_; }
  Literal Encoded(const DayAgenda& /*day*/, const Literals& busy, Encoder& encoder) const {
    return encoder.Exceeds(SumOf(SpanSlots(busy, encoder)), usual_);
  }

 private:
  const int usual_;
};

const bool kRegistered = RegisterRule<MostLongDays>({
    .name = "most_long_days",
    .summary = "A teacher or group has only a few long days.",
    .counts = "long days too many",
    .strategies = {"compact_curricula", "class_to_available_period"},
    .notes = {{.says = "<has|have> at most [most day] longer than [longer_than period]",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
