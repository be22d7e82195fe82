// The shortest Kempe chains, which are far cheaper to find and to cost than long ones.
#include "strategies/time/chain_strategy.h"

namespace slotmend {
namespace {

using MoveOrSwap = ChainStrategy<MoveBuilder::Rooms::kMatch, /*kLongest=*/2>;

const bool kRegistered = RegisterStrategy<MoveOrSwap>({
    .name = "move_or_swap",
    .summary = "Moves a lecture to another period, and the one that it would clash with back; "
               "rooms by matching.",
});

}  // namespace
}  // namespace slotmend
