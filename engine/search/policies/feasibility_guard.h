// Keeps a search that may cross infeasible ground from getting lost there.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_FEASIBILITY_GUARD_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_FEASIBILITY_GUARD_H_

#include <optional>

#include "engine/search/loop/search_state.h"
#include "engine/search/policies/acceptance.h"

namespace slotmend {

class FeasibilityGuard {
 public:
  // `patience` is a share of the phase; 0 switches the guard off.
  explicit FeasibilityGuard(double patience) : patience_(patience) {}

  // Returns whether it raised the prices; it may then have changed the timetable too.
  bool Check(SearchState& state, const Gate& gate, double fraction, Cost& prices);

  // Whether it has ever had to go back.
  bool has_returned() const { return has_returned_; }

 private:
  double patience_;
  double calm_since_ = 0;
  double saved_at_ = 0;
  int raises_ = 0;
  bool has_returned_ = false;
  std::optional<Placements> refuge_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_FEASIBILITY_GUARD_H_
