// A random tuple; half of the time one in the same room, which keeps what the room rules had
// gained.
#include "engine/search/shaped_strategy.h"

namespace slotmend {
namespace {

class CoupledSwap final : public ShapedStrategy {
 public:
  using ShapedStrategy::ShapedStrategy;

  MoveShape shape() const override { return {MoveShape::Kind::kSwap}; }

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    const std::span<const RoomId> rooms = domains.Rooms(lead.lecture);
    if (starts.empty()) return false;
    // One draw serves all three choices.
    const uint64_t bits = random.Bits();
    const PeriodId start = starts[(bits & 0xffffff) * starts.size() >> 24];
    const RoomId any_room = rooms.empty() ? RoomId() : rooms[(bits >> 32) * rooms.size() >> 32];
    const RoomId choices[] = {any_room, timetable[lead.lecture].room};
    return builder.Swap(lead.lecture, start, choices[bits >> 24 & 1], move);
  }
};

const bool kRegistered = RegisterStrategy<CoupledSwap>({
    .name = "coupled_swap",
    .summary = "Swaps a lecture's period and room with those of another, or with a free pair.",
});

}  // namespace
}  // namespace slotmend
