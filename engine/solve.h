// Public. Runs a method on an instance.
#ifndef SLOTMEND_ENGINE_SOLVE_H_
#define SLOTMEND_ENGINE_SOLVE_H_

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/instance.h"
#include "engine/worker_effort.h"
#include "model/mistakes.h"
#include "model/timetable.h"

namespace slotmend {
namespace proto {
class SolverConfig;
}  // namespace proto

struct Progress {
  double seconds = 0;
  // How much of the budget is spent, from 0 to 1.
  double fraction = 0;
  Cost best;
  double improved_at_seconds = 0;
  int64_t moves_evaluated = 0;
  // Copies the best timetable so far. Good during the callback only.
  std::function<Timetable()> best_timetable;
  // No feasible timetable has a lower soft cost.
  int64_t lower_bound = 0;
};

struct SolveOptions {
  // At least one of the two limits must be set. The search paces itself by `iterations` if that is,
  // and one thread then gives the same timetable for the same seed. They count for each thread.
  std::optional<double> time_limit_seconds{};
  std::optional<int64_t> iterations{};
  uint64_t seed = 1;
  int threads = 1;
  // The search begins here instead of from nothing, and never ends worse.
  const Timetable* start = nullptr;
  bool stop_when_feasible = false;
  // Recounts after every move. A rule whose delta or dependencies are wrong is named in the error.
  bool self_check = false;
  // Called about ten times a second, on the thread that called Solve().
  std::function<void(const Progress&)> on_progress{};
  // Once true, Solve() soon returns the best timetable so far. A signal handler may set it.
  const std::atomic<bool>* cancel = nullptr;
  // Ends the search once more time is unlikely to help. It needs a method with workers, or mending.
  bool stop_when_stalled = false;
};

struct Improvement {
  double seconds = 0;
  Cost cost;
};

struct SolveResult {
  Timetable timetable;
  Cost cost;
  // No feasible timetable has a lower soft cost.
  int64_t lower_bound = 0;
  // Candidates whose costing began.
  int64_t moves_evaluated = 0;
  double seconds = 0;
  std::optional<double> seconds_to_feasible{};
  // The best cost over time, thinned to a few hundred points.
  std::vector<Improvement> history{};
  // No timetable keeps all the hard and firm rules.
  bool proven_infeasible = false;
  // What the user should know, such as that the problem was too large to encode.
  std::vector<std::string> remarks{};
  // A timetable contradicted a proof, which is a bug. Nothing is claimed then, and a remark says
  // so.
  bool withdrew_a_proof = false;
  // More time is unlikely to help: the search went on for many times as long as its last gain took.
  bool stalled = false;
  // One for each of the method's workers.
  std::vector<WorkerEffort> workers{};
};

// Adds what is wrong with a config, by the path of its field.
void CheckConfig(const proto::SolverConfig& config, Mistakes& mistakes);

absl::StatusOr<SolveResult> Solve(const Instance& instance, const proto::SolverConfig& config,
                                  const SolveOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SOLVE_H_
