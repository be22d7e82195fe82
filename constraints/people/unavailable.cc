// For each person, the busy periods among those given, or else among their own unavailable ones.
#include "constraints/people/barred_periods.h"

namespace slotmend {
namespace {

class Unavailable final : public BarredPeriodsConstraint {
 public:
  explicit Unavailable(RuleSetup& setup)
      : BarredPeriodsConstraint(
            setup,
            setup.OptionalPeriods(
                "periods",
                "The periods to keep free; if empty, each person's own unavailable periods")) {}
};

const bool kRegistered = RegisterRule<Unavailable>({
    .name = "unavailable",
    .summary =
        "A teacher or group has no lessons while unavailable. Soft, it is a wish against periods.",
    .counts = "lessons in periods that should be free",
    .strategies = {"class_to_available_period", "class_to_other_teacher"},
    .on_by_default = true,
});

}  // namespace
}  // namespace slotmend
