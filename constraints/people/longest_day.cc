// For each person and day, max(0, the periods from the first lesson to the last - most). Gaps and
// breaks count.
#include "constraints/people/day_ends.h"

namespace slotmend {
namespace {

class LongestDay final : public DayConstraint {
 public:
  explicit LongestDay(RuleSetup& setup)
      : DayConstraint(setup),
        most_(setup.Integer("most",
                            "The most periods from the first lesson to the last, both included")) {}

  int DayViolations(const DayAgenda& day) const override {
    return std::max(0, std::popcount(day.span()) - most_);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    encoder.CountExcess(SumOf(SpanSlots(busy, encoder)), most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<LongestDay>({
    .name = "longest_day",
    .summary = "The day of a teacher or group is not too long, from its first lesson to its last.",
    .counts = "periods by which the day is too long",
    .strategies = {"compact_curricula", "class_to_available_period"},
    .notes = {{.says = "<has|have> days of at most [most period], first lesson to last",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
