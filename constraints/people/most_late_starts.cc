// For each person, max(0, the days with a free period before the first lesson - most), with free
// periods as in starts_early.
#include "constraints/people/day_count.h"
#include "constraints/people/day_ends.h"

namespace slotmend {
namespace {

class MostLateStarts final : public DayCountConstraint<MostLateStarts> {
 public:
  explicit MostLateStarts(RuleSetup& setup)
      : DayCountConstraint(setup, Whose::kGroups, "The most days that start late") {}

  bool Counts(const DayAgenda& day) const { return Lateness(day) != 0; }
  Literal Encoded(const DayAgenda& day, const Literals& busy, Encoder& encoder) const {
    const Literals late = LateSlots(busy, day.closed, encoder);
    return late.empty() ? kNever : late.front();
  }
};

const bool kRegistered = RegisterRule<MostLateStarts>({
    .name = "most_late_starts",
    .summary = "A group begins later than its first open period on only a few days.",
    .counts = "late starts too many",
    .strategies = {"class_to_available_period", "compact_curricula"},
    .notes = {{.says = "<starts|start> late on at most [most day]",
               .lever = Lever::kRaise,
               .parameter = "most"}},
});

}  // namespace
}  // namespace slotmend
