// How the exact side learns that its time is up.
#ifndef SLOTMEND_ENGINE_EXACT_STOP_H_
#define SLOTMEND_ENGINE_EXACT_STOP_H_

#include <cstdint>
#include <functional>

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

inline constexpr int64_t kMegabyte = 1 << 20;
inline constexpr int64_t kUsualMemory = 1024 * kMegabyte;

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_STOP_H_
