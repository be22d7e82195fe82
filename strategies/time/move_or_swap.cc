// The shortest Kempe chains, which are far cheaper to find and to cost than long ones.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class MoveOrSwap final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    constexpr int kLongest = 2;
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    return !starts.empty() &&
           builder.Chain({&lead.lecture, 1}, random.Pick(starts) - timetable[lead.lecture].period,
                         MoveBuilder::Rooms::kMatch, kLongest, move);
  }
};

const bool kRegistered = RegisterStrategy<MoveOrSwap>({
    .name = "move_or_swap",
    .summary = "Moves a lecture to another period, and the one that it would clash with back; "
               "rooms by matching.",
});

}  // namespace
}  // namespace slotmend
