// Judges from the course of the bound how likely a proof is, and so how much time it deserves.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_REACH_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_REACH_H_

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace slotmend {

// Times are the prover's own.
class Reach {
 public:
  static constexpr double kLeastShare = 1.0 / 32;
  static constexpr double kMostShare = 1.5;

  explicit Reach(double unit) : unit_(unit) {}

  // Whether the bound has risen.
  bool Note(double time, int64_t bound) {
    if (bound <= bound_) return false;
    rises_.emplace_back(time, bound - std::exchange(bound_, bound));
    return true;
  }
  // The prover turns to a harder formula, of which the rises so far say nothing.
  void Forget() { rises_.clear(); }

  // Beside the 1 of cooling. `is_light`: the formula was quick to make.
  double Share(double time, int64_t best, bool is_light) const {
    if (bound_ == 0) {
      const double hope = std::min(1.0, (is_light ? 70 : 10) * unit_ / (time + unit_));
      return std::max(kLeastShare, kMostShare / 2 * hope * hope);
    }
    // The last step, to a timetable at the bound, often takes several times as long as all before.
    constexpr double kPatience = 8;
    double of_late = 0;
    for (const auto& [when, rise] : rises_) {
      if (kPatience * when > time) of_late += static_cast<double>(rise);
    }
    const auto bound = static_cast<double>(bound_);
    const auto gap = static_cast<double>(std::max<int64_t>(1, best - bound_));
    const double pace = std::min(1.0, 2 * of_late / std::min(gap, bound));
    // Each step is harder than the last, so a gap of very many is never closed.
    constexpr double kMostSteps = 50;
    const double steps = gap * static_cast<double>(rises_.size() + 1) / bound;
    const double nearness = std::min(1.0, kMostSteps / steps);
    return std::max(kLeastShare, kMostShare * pace * nearness * nearness);
  }

 private:
  const double unit_;
  int64_t bound_ = 0;
  // When, and by how much.
  std::vector<std::pair<double, int64_t>> rises_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_REACH_H_
