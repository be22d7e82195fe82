// A Kempe chain from a lecture to a random start. The strategies that make one differ only in how
// long it may grow and in what becomes of its rooms.
#ifndef SLOTMEND_STRATEGIES_TIME_CHAIN_STRATEGY_H_
#define SLOTMEND_STRATEGIES_TIME_CHAIN_STRATEGY_H_

#include "engine/search/shaped_strategy.h"

namespace slotmend {

template <MoveBuilder::Rooms kRooms, int kLongest>
class ChainStrategy final : public ShapedStrategy {
 public:
  using ShapedStrategy::ShapedStrategy;

  MoveShape shape() const override { return {MoveShape::Kind::kChain, kRooms, kLongest}; }

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    return !starts.empty() &&
           builder.Chain(lead.lecture, random.Pick(starts) - timetable[lead.lecture].period, kRooms,
                         kLongest, move);
  }
};

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_TIME_CHAIN_STRATEGY_H_
