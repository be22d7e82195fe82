// Deals out one thread's time among the workers of a method. docs/methods.md says how.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_SCHEDULER_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_SCHEDULER_H_

#include "engine/search/run/pace.h"

namespace slotmend {
namespace proto {
class Phase;
}  // namespace proto

// Whether a worker's temperature falls, so that it needs a horizon.
bool Cools(const proto::Phase& worker);

// Until the budget is spent. The incumbent must hold a timetable.
void RunWorkers(Lane& lane);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_SCHEDULER_H_
