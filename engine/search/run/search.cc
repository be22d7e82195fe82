#include "engine/search/run/search.h"

#include <condition_variable>
#include <thread>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/search/run/worker.h"
#include "engine/search/strategy.h"
#include "model/settled.h"

namespace slotmend {

absl::Status CheckSearch(const Instance& instance, const proto::SolverConfig& config,
                         const SolveOptions& options) {
  if (!options.time_limit_seconds && !options.iterations) {
    return absl::InvalidArgumentError("a search needs a time limit or a number of iterations");
  }
  if (options.threads < 1 || options.iterations.value_or(0) < 0 ||
      !(options.time_limit_seconds.value_or(0) >= 0)) {
    return absl::InvalidArgumentError("a search needs a thread, and limits that are not negative");
  }
  if (options.start != nullptr &&
      options.start->placements().size() != instance.problem().lectures.size()) {
    return absl::InvalidArgumentError("the starting timetable is of another problem");
  }
  for (const auto& constraint : instance.constraints()) {
    for (const std::string& name : constraint->info().strategies) {
      if (FindStrategy(name) != nullptr) continue;
      return absl::FailedPreconditionError(absl::StrCat("rule ", constraint->info().name,
                                                        " elects the strategy ", name,
                                                        ", which is not linked in"));
    }
  }
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  return mistakes.ToStatus();
}

absl::StatusOr<SolveResult> RunSearch(const Instance& instance, const proto::SolverConfig& config,
                                      const SolveOptions& options) {
  if (absl::Status status = CheckSearch(instance, config, options); !status.ok()) return status;
  Incumbent incumbent(instance, options);
  const auto best_timetable = [&] {
    return Settled(instance.problem(), incumbent.best()->placements);
  };

  std::mutex mutex;
  std::condition_variable ended;
  int running = options.threads;
  absl::Status status;
  std::vector<std::jthread> threads;
  threads.reserve(options.threads);
  for (int number = 0; number < options.threads; ++number) {
    threads.emplace_back([&, number] {
      const absl::Status own = RunWorker(instance, config, options, number, incumbent);
      if (!own.ok()) incumbent.Stop();
      const std::lock_guard lock(mutex);
      status.Update(own);
      --running;
      ended.notify_one();
    });
  }
  const auto all_ended_soon = [&] {
    std::unique_lock lock(mutex);
    return ended.wait_for(lock, std::chrono::milliseconds(100), [&] { return running == 0; });
  };
  while (!all_ended_soon()) {
    const std::optional<Improvement> latest = incumbent.latest();
    if (!options.on_progress || !latest) continue;
    options.on_progress({incumbent.seconds(), incumbent.fraction, latest->cost, latest->seconds,
                         incumbent.moves_evaluated, best_timetable, incumbent.bound()});
  }
  threads.clear();
  if (!status.ok()) return status;

  Timetable timetable = best_timetable();
  const Cost cost = Recount(instance, timetable);
  Proven proven = incumbent.proven();
  proven.Confront(cost);
  if (proven.is_withdrawn()) incumbent.Remark(kProofWithdrawn);
  return SolveResult{.timetable = std::move(timetable),
                     .cost = cost,
                     .lower_bound = proven.bound(),
                     .moves_evaluated = incumbent.moves_evaluated,
                     .seconds = incumbent.seconds(),
                     .seconds_to_feasible = incumbent.seconds_to_feasible(),
                     .history = incumbent.history(),
                     .proven_infeasible = proven.is_infeasible(),
                     .remarks = incumbent.remarks(),
                     .withdrew_a_proof = proven.is_withdrawn()};
}

}  // namespace slotmend
