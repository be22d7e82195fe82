// CBC, quiet, and within a budget of time.
#ifndef SLOTMEND_ENGINE_EXACT_MIP_MIP_SOLVER_H_
#define SLOTMEND_ENGINE_EXACT_MIP_MIP_SOLVER_H_

#include <optional>

#include "absl/status/status.h"
#include "engine/exact/encoding/formula.h"
#include "engine/exact/stop.h"

namespace slotmend {

// What a Stop is told for each step of the simplex method.
inline constexpr int64_t kIterationsForPivot = 1000;

struct MipOptions {
  // Unless set, any assignment that holds will do.
  bool with_costs = true;
  const Assignment* start = nullptr;
  uint64_t seed = 0;
  // By the clock. CBC tells of no work until its first linear program is solved, so a budget of
  // work alone cannot end that.
  double most_seconds = std::numeric_limits<double>::infinity();
  // For each better assignment.
  std::function<void(const Assignment&)> on_assignment{};
};

struct MipResult {
  // It has been checked against the formula.
  std::optional<Assignment> best{};
  int64_t best_cost = std::numeric_limits<int64_t>::max();
  // No assignment costs less. 0 unless it was solved with costs.
  int64_t bound = 0;
  // CBC has run to its end: `best` is optimal, or there is none.
  bool finished = false;
  // Says how CBC's process died, if it did. Nothing is proven then, but `best` still holds.
  absl::Status process{};
};

MipResult SolveMip(const Formula& formula, const MipOptions& options, const Stop& stop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_MIP_MIP_SOLVER_H_
