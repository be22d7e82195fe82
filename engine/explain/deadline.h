// When to stop.
#ifndef SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_
#define SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_

#include <atomic>
#include <chrono>
#include <functional>

namespace slotmend::explain {

class Deadline {
 public:
  // `cancel` may be null. While the deadline is being asked, `on_tick` hears the time now and then.
  Deadline(double seconds, const std::atomic<bool>* cancel,
           std::function<void(double)> on_tick = {})
      : seconds_(seconds), cancel_(cancel), on_tick_(std::move(on_tick)) {}

  double spent() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  double left() const { return seconds_ - spent(); }
  bool passed() const {
    constexpr double kSecondsBetweenTicks = 0.1;
    const double now = spent();
    if (on_tick_ && now >= ticked_at_ + kSecondsBetweenTicks) on_tick_(ticked_at_ = now);
    return (cancel_ != nullptr && *cancel_) || now >= seconds_;
  }
  const std::atomic<bool>* cancel() const { return cancel_; }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double seconds_;
  const std::atomic<bool>* cancel_;
  std::function<void(double)> on_tick_;
  mutable double ticked_at_ = 0;
};

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_DEADLINE_H_
