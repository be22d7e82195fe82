// When a phase is far from placing everything, and hardly getting nearer.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_GIVE_UP_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_GIVE_UP_H_

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

namespace slotmend {

class GiveUp {
 public:
  // 0 for `first_iterations` switches it off. Up to `near` unplaced lectures, it never gives up.
  GiveUp(int64_t first_iterations, double least_gain, double near)
      : next_(first_iterations), least_gain_(least_gain), near_(near) {}

  bool IsDue(int64_t iteration, int unplaced) {
    fewest_ = std::min(fewest_, unplaced);
    if (next_ == 0 || iteration < next_) return false;
    next_ = 2 * iteration;
    const int before = std::exchange(fewest_before_, fewest_);
    return fewest_ > near_ && fewest_ > (1 - least_gain_) * before;
  }

 private:
  int64_t next_;
  double least_gain_;
  double near_;
  int fewest_ = std::numeric_limits<int>::max();
  int fewest_before_ = std::numeric_limits<int>::max();
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_GIVE_UP_H_
