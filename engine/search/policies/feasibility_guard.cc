#include "engine/search/policies/feasibility_guard.h"

#include <algorithm>

namespace slotmend {

bool FeasibilityGuard::Check(SearchState& state, const Gate& gate, double fraction, Cost& prices) {
  // While it is hot, a search breaks rules by design: that is how it reaches better ground.
  constexpr double kCooled = 6;
  constexpr double kLastHotFraction = 0.7;
  constexpr int kRaisesBeforeReturn = 6;
  constexpr int64_t kMostPrice = int64_t{1} << 32;
  if (patience_ == 0) return false;
  const Cost& best = state.best().cost();
  const bool sound = state.cost().hard <= best.hard && state.cost().firm <= best.firm;
  if (sound && (!refuge_ || fraction > saved_at_ + patience_ / 2)) {
    refuge_ = state.timetable().placements();
    saved_at_ = fraction;
  }
  if (sound) raises_ = 0;
  if (sound || (fraction < kLastHotFraction &&
                kCooled * gate.temperature() > static_cast<double>(prices.firm))) {
    calm_since_ = fraction;
  }
  if (fraction <= calm_since_ + patience_) return false;

  calm_since_ = fraction;
  for (int64_t* price : {&prices.hard, &prices.firm}) {
    if (*price < kMostPrice) *price += *price / 2 + 1;
  }
  if (++raises_ < kRaisesBeforeReturn) return true;
  refuge_ ? state.JumpTo(*refuge_) : state.ReturnToBest();
  has_returned_ = true;
  return true;
}

}  // namespace slotmend
