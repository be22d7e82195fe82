// When strategic oscillation lets soft rules weigh as much as hard ones.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_OSCILLATION_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_OSCILLATION_H_

#include <cstdint>

namespace slotmend {

class Oscillation {
 public:
  Oscillation(int on_iterations, int off_iterations) : on_(on_iterations), off_(off_iterations) {}

  bool enabled() const { return on_ > 0; }
  // Call it once for each iteration, in order.
  bool InBurst(int64_t iteration, bool feasible) {
    if (feasible && iteration >= next_start_) {
      end_ = iteration + on_;
      next_start_ = end_ + off_;
    }
    return iteration < end_;
  }

 private:
  int on_;
  int off_;
  int64_t end_ = 0;
  int64_t next_start_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_OSCILLATION_H_
