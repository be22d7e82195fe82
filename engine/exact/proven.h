// What a run has proven, for as long as no timetable contradicts it.
#ifndef SLOTMEND_ENGINE_EXACT_PROVEN_H_
#define SLOTMEND_ENGINE_EXACT_PROVEN_H_

#include <algorithm>
#include <cstdint>

#include "engine/rule/cost.h"

namespace slotmend {

inline constexpr char kProofWithdrawn[] =
    "A feasible timetable contradicts what Slotmend took to be proven, so that claim is withdrawn. "
    "This is a bug in Slotmend, or in a rule that was added to it. The timetable is sound.";

class Proven {
 public:
  void RaiseBound(int64_t bound) { bound_ = is_withdrawn_ ? 0 : std::max(bound_, bound); }
  void CallInfeasible() { is_infeasible_ = !is_withdrawn_; }

  bool IsContradictedBy(const Cost& cost) const {
    return cost.feasible() && (is_infeasible_ || cost.soft < bound_);
  }
  // `cost` is by the definitions of the rules. Once a claim has fallen, no other is believed.
  void Confront(const Cost& cost) {
    if (!IsContradictedBy(cost)) return;
    *this = {};
    is_withdrawn_ = true;
  }

  int64_t bound() const { return bound_; }
  bool is_infeasible() const { return is_infeasible_; }
  bool is_withdrawn() const { return is_withdrawn_; }

 private:
  int64_t bound_ = 0;
  bool is_infeasible_ = false;
  bool is_withdrawn_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_PROVEN_H_
