// One thread's search: the phases of a method, one after another, paced by the budget.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_WORKER_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_WORKER_H_

#include "engine/search/run/incumbent.h"

namespace slotmend {

// `number` tells the threads of a run apart. Fails only where the self-check does.
absl::Status RunWorker(const Instance& instance, const proto::SolverConfig& config,
                       const SolveOptions& options, int number, Incumbent& incumbent);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_WORKER_H_
