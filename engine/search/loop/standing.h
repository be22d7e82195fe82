// What an acceptance policy is told about the search.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_STANDING_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_STANDING_H_

#include <algorithm>
#include <limits>

#include "engine/search/loop/search_state.h"
#include "engine/search/policies/acceptance.h"

namespace slotmend {

class Standing {
 public:
  explicit Standing(SearchState& state) : state_(state) {}

  PhaseProgress At(double fraction, int64_t iterations) {
    const Cost& best = state_.best().cost();
    // What a timetable cost that broke more hard rules is no measure.
    if (best.hard != best_.hard || best.firm != best_.firm) ForgetLowest();
    best_ = best;
    const int64_t cost = state_.ledger().Tradable();
    lowest_ = std::min(lowest_, cost);
    reweighted_ |= state_.cost().feasible() && state_.cost().soft != cost;
    const int64_t lowest = best.feasible() && !reweighted_ ? std::min(lowest_, best.soft) : lowest_;
    return {fraction, iterations, cost, lowest, state_.improvements()};
  }

  // Call it when prices have changed.
  void ForgetLowest() { lowest_ = kUnknown; }

 private:
  static constexpr int64_t kUnknown = std::numeric_limits<int64_t>::max();

  SearchState& state_;
  Cost best_;
  // Soft rules do not cost the search what they cost the best timetable.
  bool reweighted_ = false;
  int64_t lowest_ = kUnknown;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_STANDING_H_
