// The phases of a method on one thread: one after another, each with its share of the budget.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_PHASES_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_PHASES_H_

#include "engine/search/run/pace.h"

namespace slotmend {

void RunPhases(Lane& lane);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_PHASES_H_
