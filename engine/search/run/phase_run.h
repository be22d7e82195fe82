// One run of the repair loop under a phase's settings, a batch of iterations at a time.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_PHASE_RUN_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_PHASE_RUN_H_

#include "engine/search/loop/standing.h"
#include "engine/search/policies/feasibility_guard.h"
#include "engine/search/policies/give_up.h"
#include "engine/search/policies/retry.h"
#include "engine/search/run/searcher.h"

namespace slotmend {

class PhaseRun {
 public:
  // All of these must outlive it.
  PhaseRun(const proto::Phase& phase, Searcher& searcher, RepairLoop& loop, Acceptance& acceptance,
           const Cost& prices);

  // `fraction` says how far the run has come. False, with nothing done, once it is over.
  bool Step(double fraction);

  double temperature() const { return temperature_; }
  // It had to be fetched back from infeasible ground.
  bool got_lost() const { return guard_.has_returned(); }

 private:
  Searcher& searcher_;
  SearchState& state_;
  RepairLoop& loop_;
  Acceptance& acceptance_;
  Cost prices_;
  FeasibilityGuard guard_;
  Restart idleness_;
  GiveUp give_up_;
  Retry retry_;
  Standing standing_;
  double temperature_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_PHASE_RUN_H_
