// The time or the iterations of one mending, dealt out in slices.
#ifndef SLOTMEND_ENGINE_MEND_BUDGET_H_
#define SLOTMEND_ENGINE_MEND_BUDGET_H_

#include <algorithm>
#include <functional>

#include "engine/exact/stop.h"
#include "engine/solve.h"

namespace slotmend {

// Slices are measured in seconds. Under a limit of iterations, so that a run repeats exactly, a
// second is so many of those.
class Budget {
 public:
  // `tick` is called whenever it is asked whether to stop.
  Budget(const SolveOptions& options, std::function<void()> tick)
      : options_(options),
        tick_(std::move(tick)),
        time_(options.time_limit_seconds, options.cancel) {}

  double seconds() const { return time_.spent(); }
  double spent() const {
    return options_.iterations ? static_cast<double>(iterations_) / kIterationsForSecond
                               : seconds();
  }
  double whole() const {
    return options_.iterations ? static_cast<double>(*options_.iterations) / kIterationsForSecond
                               : options_.time_limit_seconds.value_or(0);
  }
  bool is_over() const { return spent() >= whole() || time_.passed(); }

  Stop Slice(double length) {
    return [this, end = spent() + length](int64_t iterations) {
      iterations_ += iterations;
      tick_();
      return is_over() || spent() >= end;
    };
  }
  // For a search of that length, which is booked in full.
  SolveOptions Search(double length) {
    SolveOptions own = options_;
    length = std::max(0.0, std::min(length, whole() - spent()));
    own.seed = options_.seed + searches_++;
    own.on_progress = nullptr;
    if (own.time_limit_seconds)
      own.time_limit_seconds =
          own.iterations ? std::max(0.0, *own.time_limit_seconds - seconds()) : length;
    if (own.iterations)
      iterations_ += *(own.iterations = 1 + static_cast<int64_t>(length * kIterationsForSecond));
    return own;
  }

 private:
  static constexpr double kIterationsForSecond = 300'000;

  const SolveOptions& options_;
  const std::function<void()> tick_;
  const TimeLimit time_;
  int64_t iterations_ = 0;
  uint64_t searches_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_BUDGET_H_
