// For each person and each day with any lesson, max(0, the free periods before the first - most).
// Breaks, and periods in which a hard rule keeps the person away, do not count.
#include "constraints/people/day_ends.h"

namespace slotmend {
namespace {

class StartsEarly final : public DayConstraint {
 public:
  explicit StartsEarly(RuleSetup& setup)
      : DayConstraint(setup, Whose::kGroups),
        most_(setup.IntegerOr(0, "most", "The most free periods before the first lesson")) {}

  int DayViolations(const DayAgenda& day) const override {
    return std::max(0, Lateness(day) - most_);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Literals busy = encoder.Busy(AgendaOf(scope), DayOf(scope));
    const SlotMask closed = ClosedSlots(AgendaIndex(scope))[DayOf(scope).value()];
    encoder.CountExcess(SumOf(LateSlots(busy, closed, encoder)), most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<StartsEarly>({
    .name = "starts_early",
    .summary = "A group's working day begins with its first open period, or soon after.",
    .counts = "free periods too many before the first lesson",
    .strategies = {"class_to_available_period", "compact_curricula"},
    .notes = {{.says = "<has|have> at most [most period] free before the first lesson",
               .lever = Lever::kRaise,
               .parameter = "most"}},
});

}  // namespace
}  // namespace slotmend
