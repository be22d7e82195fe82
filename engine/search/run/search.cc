#include "engine/search/run/search.h"

#include <condition_variable>
#include <thread>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/search/run/phase_plan.h"
#include "engine/search/run/phases.h"
#include "engine/search/strategy.h"
#include "engine/search/workers/scheduler.h"
#include "model/settled.h"

namespace slotmend {
namespace {

void RunLane(Lane& lane) {
  if (!lane.config.phases().empty()) RunPhases(lane);
  if (!lane.config.workers().empty()) RunWorkers(lane);
}

void OfferStart(const Instance& instance, const SolveOptions& options, Incumbent& incumbent) {
  const Timetable start = options.start != nullptr ? *options.start : Timetable(instance.problem());
  incumbent.Offer(start.placements(), Recount(instance, start));
  if (start.placements().empty()) incumbent.Stop();
}

}  // namespace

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
  if (options.stop_when_stalled && config.workers().empty()) {
    return absl::InvalidArgumentError(
        "only a method with workers, such as default, can tell when it has stalled");
  }
  const proto::SolverConfig plan = ConfigFor(config, instance);
  Incumbent incumbent(instance, options, plan.workers_size());
  if (plan.phases().empty() || instance.problem().lectures.empty())
    OfferStart(instance, options, incumbent);
  const auto best_timetable = [&] {
    return Settled(instance.problem(), incumbent.best()->placements);
  };

  std::mutex mutex;
  std::condition_variable ended;
  int running = options.threads;
  std::vector<std::jthread> threads;
  threads.reserve(options.threads);
  for (int number = 0; number < options.threads; ++number) {
    threads.emplace_back([&, number] {
      Lane lane{instance, plan, options, number, incumbent};
      RunLane(lane);
      const std::lock_guard lock(mutex);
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
  if (absl::Status status = incumbent.status(); !status.ok()) return status;

  Timetable timetable = best_timetable();
  const Cost cost = Recount(instance, timetable);
  Proven proven = incumbent.proven();
  proven.Confront(cost);
  if (proven.is_withdrawn()) incumbent.Remark(kProofWithdrawn);
  std::vector<WorkerEffort> workers = incumbent.efforts();
  for (int i = 0; i < plan.workers_size(); ++i) workers[i].name = plan.workers(i).name();
  const bool is_optimal = cost.feasible() && cost.soft <= proven.bound();
  return SolveResult{.timetable = std::move(timetable),
                     .cost = cost,
                     .lower_bound = proven.bound(),
                     .moves_evaluated = incumbent.moves_evaluated,
                     .seconds = incumbent.seconds(),
                     .seconds_to_feasible = incumbent.seconds_to_feasible(),
                     .history = incumbent.history(),
                     .proven_infeasible = proven.is_infeasible(),
                     .remarks = incumbent.remarks(),
                     .withdrew_a_proof = proven.is_withdrawn(),
                     .stalled = incumbent.stalled() && !is_optimal,
                     .workers = std::move(workers)};
}

}  // namespace slotmend
