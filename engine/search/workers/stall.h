// Whether more time is unlikely to help.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_STALL_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_STALL_H_

#include <algorithm>

namespace slotmend {

class Stall {
 public:
  explicit Stall(double unit) : unit_(unit) {}

  void NoteGain(double now) {
    gained_at_ = now;
    fruitless_ = 0;
  }
  // A cooling tells nothing before its end, so only then is its time noted.
  void NoteFruitless(double length) { fruitless_ += length; }

  // The last lecture often goes in after a long time with no gain, and much depends on that.
  bool IsReached(bool is_feasible) const {
    constexpr double kPatience = 8;
    constexpr double kLeastUnits = 25;
    return fruitless_ >= (is_feasible ? 1 : 4) * kPatience *
                             std::max(gained_at_, (is_feasible ? 1 : 4) * kLeastUnits * unit_);
  }

 private:
  const double unit_;
  double gained_at_ = 0;
  double fruitless_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_STALL_H_
