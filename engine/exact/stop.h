// How a solver learns that its work or its time is up.
#ifndef SLOTMEND_ENGINE_EXACT_STOP_H_
#define SLOTMEND_ENGINE_EXACT_STOP_H_

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

namespace slotmend {

// Called often, with the work done since the last call, in what the repair loop would take so many
// iterations for. The calls are the same on every run, so a budget in iterations repeats exactly.
// True ends the work.
using Stop = std::function<bool(int64_t iterations)>;

inline bool NeverStop(int64_t /*iterations*/) { return false; }

// Allows a step only so much of the work that `outer` allows.
class WorkLimit {
 public:
  // `outer` must outlive it.
  WorkLimit(const Stop& outer, int64_t most) : outer_(outer), most_(most) {}

  // It and its copies count in this object.
  Stop stop() {
    return [this](int64_t more) { return outer_(more) || (work_ += more) > most_; };
  }
  int64_t work() const { return work_; }

 private:
  const Stop& outer_;
  const int64_t most_;
  int64_t work_ = 0;
};

// Allows so many seconds from now, unless the work is cancelled first. Threads may share it.
class TimeLimit {
 public:
  explicit TimeLimit(std::optional<double> seconds, const std::atomic<bool>* cancel = nullptr)
      : seconds_(seconds), cancel_(cancel) {}

  double spent() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  double left() const {
    return seconds_.value_or(std::numeric_limits<double>::infinity()) - spent();
  }
  bool passed() const {
    return (cancel_ != nullptr && *cancel_) || (seconds_ && spent() >= *seconds_);
  }
  const std::atomic<bool>* cancel() const { return cancel_; }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<double> seconds_;
  const std::atomic<bool>* cancel_;
};

inline constexpr int64_t kMegabyte = 1 << 20;
inline constexpr int64_t kUsualMemory = 1024 * kMegabyte;

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_STOP_H_
