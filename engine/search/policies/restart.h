// When a search that has stopped improving goes back to its best timetable.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_RESTART_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_RESTART_H_

#include <cstdint>

namespace slotmend {

class Restart {
 public:
  // 0 switches it off.
  explicit Restart(int64_t idle_iterations) : patience_(idle_iterations) {}

  bool enabled() const { return patience_ > 0; }
  // `improvements` counts the new bests so far. A restart begins the wait anew.
  bool IsDue(int64_t iteration, int64_t improvements) {
    const bool improved = improvements != improvements_;
    const bool due = enabled() && !improved && iteration - since_ > patience_;
    if (improved || due) since_ = iteration;
    improvements_ = improvements;
    return due;
  }

 private:
  int64_t patience_;
  int64_t since_ = 0;
  int64_t improvements_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_RESTART_H_
