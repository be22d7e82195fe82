// Reaches the lectures that hold no room tuple: those with no room, or a shared one.
#include "engine/search/shaped_strategy.h"

namespace slotmend {
namespace {

class LectureSwap final : public ShapedStrategy {
 public:
  using ShapedStrategy::ShapedStrategy;

  MoveShape shape() const override { return {MoveShape::Kind::kTrade}; }

  bool Propose(const Lead& lead, Move& move) override {
    return builder.Trade(lead.lecture, random.Pick(problem.lectures.ids()), move);
  }
};

const bool kRegistered = RegisterStrategy<LectureSwap>({
    .name = "lecture_swap",
    .summary = "Two lectures trade their periods.",
});

}  // namespace
}  // namespace slotmend
