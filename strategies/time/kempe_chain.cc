// A chain creates no clash, so it can move lectures even when every week is full.
#include "strategies/time/chain_strategy.h"

namespace slotmend {
namespace {

using KempeChain = ChainStrategy<MoveBuilder::Rooms::kMatch, /*kLongest=*/64>;

const bool kRegistered = RegisterStrategy<KempeChain>({
    .name = "kempe_chain",
    .summary = "Moves a lecture to another period, what it would clash with the other way, and so "
               "on; rooms by matching.",
});

}  // namespace
}  // namespace slotmend
