// Runs a method on some threads. Solve() is this, or mending.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_SEARCH_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_SEARCH_H_

#include "engine/solve.h"

namespace slotmend {

absl::Status CheckSearch(const Instance& instance, const proto::SolverConfig& config,
                         const SolveOptions& options);

absl::StatusOr<SolveResult> RunSearch(const Instance& instance, const proto::SolverConfig& config,
                                      const SolveOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_SEARCH_H_
