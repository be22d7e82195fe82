// Public. Proves a cost that no feasible timetable can beat.
#ifndef SLOTMEND_ENGINE_BOUND_H_
#define SLOTMEND_ENGINE_BOUND_H_

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/instance.h"
#include "model/timetable.h"

namespace slotmend {

struct BoundProgress {
  double seconds = 0;
  int64_t lower_bound = 0;
};

struct BoundOptions {
  double time_limit_seconds = 30;
  uint64_t seed = 1;
  // The most that a formula may take.
  int memory_megabytes = 1024;
  // Called about ten times a second, on the thread that called Bound().
  std::function<void(const BoundProgress&)> on_progress{};
  // Once true, Bound() soon returns what is proven so far.
  const std::atomic<bool>* cancel = nullptr;
};

struct BoundResult {
  // No feasible timetable has a lower soft cost.
  int64_t lower_bound = 0;
  bool proven_infeasible = false;
  // A feasible timetable that costs no more, if one was met.
  std::optional<Timetable> optimum{};
  // The problem could not be encoded in the memory allowed.
  bool too_large = false;
  // Sorted labels: of rules that were relaxed since rooms were only counted, and of those that were
  // left out in whole or part for want of an encoding.
  std::vector<std::string> rules_relaxed{};
  std::vector<std::string> rules_left_out{};
  // What else the user should know.
  std::vector<std::string> remarks{};
};

BoundResult Bound(const Instance& instance, const BoundOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_BOUND_H_
