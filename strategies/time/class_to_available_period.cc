// Any other start that no hard rule forbids outright.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class ClassToAvailablePeriod final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    return !starts.empty() && builder.ToPeriod(lead.lecture, random.Pick(starts), move);
  }
};

const bool kRegistered = RegisterStrategy<ClassToAvailablePeriod>({
    .name = "class_to_available_period",
    .summary = "Moves a lecture to a period that is open to it.",
});

}  // namespace
}  // namespace slotmend
