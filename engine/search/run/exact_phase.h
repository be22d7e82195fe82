// Runs the phases of one thread that SAT and integer programming take over.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PHASE_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PHASE_H_

#include <functional>
#include <memory>

#include "engine/search/loop/search_state.h"
#include "engine/search/run/pace.h"

namespace slotmend {

namespace proto {
class Exact;
}  // namespace proto

// Both figures are shares of the whole budget.
struct PhaseBudget {
  // Books work that is worth so many iterations, and returns what the phase has spent: infinity
  // once the run is over.
  std::function<double(int64_t iterations)> spend;
  double length = 0;
};

class ExactPhases {
 public:
  ExactPhases(SearchState& state, Lane& lane);
  ~ExactPhases();

  // Whether it left new periods in the state for the next phase to go on from.
  bool Run(const proto::Exact& config, const PhaseBudget& budget);
  // Three quarters of the gap that there was before those periods have closed.
  bool HasClosedIn() const;
  // CBC has died in some phase, which so left time unspent.
  bool HasLostMip() const;

 private:
  class Runner;
  std::unique_ptr<Runner> runner_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_EXACT_PHASE_H_
