// A time limit that tells of the time as it goes by.
#ifndef SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_
#define SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_

#include <atomic>
#include <functional>

#include "engine/exact/stop.h"

namespace slotmend::explain {

class Deadline : private TimeLimit {
 public:
  // `cancel` may be null. While the deadline is being asked, `on_tick` hears the time now and then.
  Deadline(double seconds, const std::atomic<bool>* cancel,
           std::function<void(double)> on_tick = {})
      : TimeLimit(seconds, cancel), on_tick_(std::move(on_tick)) {}

  using TimeLimit::cancel;
  using TimeLimit::left;
  using TimeLimit::spent;
  bool passed() const {
    constexpr double kSecondsBetweenTicks = 0.1;
    const double now = spent();
    if (on_tick_ && now >= ticked_at_ + kSecondsBetweenTicks) on_tick_(ticked_at_ = now);
    return TimeLimit::passed();
  }

 private:
  std::function<void(double)> on_tick_;
  mutable double ticked_at_ = 0;
};

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_
