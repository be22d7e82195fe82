// Whether a cooling may break hard rules while it is hot. That lets a tight timetable dissolve and
// form anew, but in other problems it wastes time or never finds the way back. So now and then a
// cooling is made both ways.
#ifndef SLOTMEND_ENGINE_SEARCH_WORKERS_STRICTNESS_H_
#define SLOTMEND_ENGINE_SEARCH_WORKERS_STRICTNESS_H_

#include <cstdint>
#include <optional>

namespace slotmend {

class Strictness {
 public:
  // The loose way wins unless it costs more than `tolerance` times as much as the strict one.
  explicit Strictness(double tolerance) : tolerance_(tolerance) {}

  // Of the next cooling. One that is a rematch is as long as the one before.
  bool is_loose() const { return prefers_loose_ != is_rematch_; }
  bool is_rematch() const { return is_rematch_; }
  // There is no time for it.
  void CallOffRematch() { is_rematch_ = false; }

  // The soft cost that a cooling has reached; none if it got lost among infeasible timetables.
  void Note(std::optional<int64_t> cost) {
    constexpr int kCoolingsBetween = 3;
    if (is_rematch_) {
      const std::optional<int64_t> loose = prefers_loose_ ? last_ : cost;
      const std::optional<int64_t> strict = prefers_loose_ ? cost : last_;
      prefers_loose_ = loose && (!strict || static_cast<double>(*loose) <=
                                                tolerance_ * static_cast<double>(*strict));
      is_rematch_ = false;
      return;
    }
    if (!cost) prefers_loose_ = false;
    is_rematch_ = cost && ++coolings_ % kCoolingsBetween == 0;
    last_ = cost;
  }

 private:
  double tolerance_;
  bool prefers_loose_ = false;
  bool is_rematch_ = false;
  int coolings_ = 0;
  std::optional<int64_t> last_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_WORKERS_STRICTNESS_H_
