// Which phases a config runs on a problem, and in what order.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_PHASE_PLAN_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_PHASE_PLAN_H_

#include <cstdint>
#include <vector>

#include "engine/instance.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

// The config without variants: its own phases, then those of the first variant that fits, each with
// the moves and weights that it carries on with. Only a phase that does not fit keeps its `when`.
proto::SolverConfig ConfigFor(const proto::SolverConfig& config, const Instance& instance);

// Follows the cycles of a config that has no variants.
class PhaseOrder {
 public:
  explicit PhaseOrder(const proto::SolverConfig& config);

  // The phase that follows one that has ended, after so many iterations in all.
  int After(int phase, int64_t iterations);

 private:
  struct Cycle {
    int from = -1;
    int rounds = 0;
    int done = 0;
    int64_t turned_at = -1;
  };

  std::vector<Cycle> cycles_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_PHASE_PLAN_H_
