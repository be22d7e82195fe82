// Swaps the tuples of two periods for several teachers and rooms at once.
#include "strategies/time/chain_strategy.h"

namespace slotmend {
namespace {

using MultiSwap = ChainStrategy<MoveBuilder::Rooms::kKeep, /*kLongest=*/12>;

const bool kRegistered = RegisterStrategy<MultiSwap>({
    .name = "multi_swap",
    .summary = "A Kempe chain in which every lecture keeps its room.",
});

}  // namespace
}  // namespace slotmend
