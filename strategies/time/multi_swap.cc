// Swaps the tuples of two periods for several teachers and rooms at once.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class MultiSwap final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    constexpr int kLongest = 12;
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    return !starts.empty() &&
           builder.Chain({&lead.lecture, 1}, random.Pick(starts) - timetable[lead.lecture].period,
                         MoveBuilder::Rooms::kKeep, kLongest, move);
  }
};

const bool kRegistered = RegisterStrategy<MultiSwap>({
    .name = "multi_swap",
    .summary = "A Kempe chain in which every lecture keeps its room.",
});

}  // namespace
}  // namespace slotmend
