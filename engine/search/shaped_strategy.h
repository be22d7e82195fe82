// A strategy whose free moves are plain enough for the sieve to draw them in its place.
#ifndef SLOTMEND_ENGINE_SEARCH_SHAPED_STRATEGY_H_
#define SLOTMEND_ENGINE_SEARCH_SHAPED_STRATEGY_H_

#include "engine/search/strategy.h"

namespace slotmend {

struct MoveShape {
  enum class Kind {
    // MoveBuilder::Swap() to a random start, half of the time in the same room.
    kSwap,
    // MoveBuilder::Trade() with a random lecture.
    kTrade,
    // MoveBuilder::Chain() to a random start.
    kChain,
  };

  Kind kind;
  MoveBuilder::Rooms rooms = MoveBuilder::Rooms::kMatch;
  int longest = 2;
};

class ShapedStrategy : public Strategy {
 public:
  using Strategy::Strategy;

  virtual MoveShape shape() const = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_SHAPED_STRATEGY_H_
