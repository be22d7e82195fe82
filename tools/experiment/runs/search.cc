#include "tools/experiment/runs/search.h"

#include <sys/resource.h>

#include <chrono>
#include <cmath>
#include <numeric>

#include "engine/assessment.h"
#include "engine/solve.h"
#include "io/report/display_text.h"
#include "io/stored_problem.h"
#include "tools/experiment/plan/digest.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

// To a tenth of a millisecond, which keeps a record short.
double Rounded(double seconds) { return std::round(seconds * 1e4) / 1e4; }

void Fill(double seconds, const Cost& cost, proto::RunRecord::Best& best) {
  best.set_seconds(Rounded(seconds));
  best.set_hard_cost(cost.hard);
  best.set_firm_cost(cost.firm);
  best.set_soft_cost(cost.soft);
}

// An exact solver may have run in a child process. The memory is the larger peak.
void FillUsage(proto::RunRecord& record) {
  double seconds = 0;
  int64_t kilobytes = 0;
  for (const auto whose : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(whose, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      seconds += time.tv_sec + time.tv_usec / 1e6;
    kilobytes = std::max<int64_t>(kilobytes, usage.ru_maxrss);
  }
  record.set_processor_seconds(Rounded(seconds));
  record.set_peak_megabytes(std::round(kilobytes / 102.4) / 10);
}

void Fill(const Instance& instance, const SolveResult& result, double reading_seconds,
          proto::RunRecord& record) {
  FillUsage(record);
  const Assessment assessment = Assess(instance, result.timetable);
  Fill(reading_seconds + result.seconds, assessment.cost, *record.mutable_result());
  for (const auto& [seconds, cost] : result.history)
    Fill(reading_seconds + seconds, cost, *record.add_history());
  record.set_hard_violations(std::transform_reduce(
      assessment.rules.begin(), assessment.rules.end(), int64_t{0}, std::plus(),
      [](const RuleTotal& rule) { return rule.strength == Strength::kSoft ? 0 : rule.count; }));
  record.set_unplaced_lectures(std::ranges::count_if(
      result.timetable.placements(), [](const Placement& at) { return !at.placed(); }));
  record.set_lower_bound(result.lower_bound);
  record.set_moves_evaluated(result.moves_evaluated);
  for (const std::string& remark : result.remarks) record.add_remarks(remark);
  if (result.seconds_to_feasible)
    record.set_seconds_to_feasible(Rounded(reading_seconds + *result.seconds_to_feasible));
}

SolveOptions OptionsOf(const proto::RunRecord& record, double reading_seconds) {
  const proto::Experiment::Budget& budget = record.budget();
  SolveOptions options = {.seed = record.seed(),
                          .threads = budget.threads(),
                          .stop_when_feasible = budget.stop_when_feasible()};
  if (budget.iterations() > 0) options.iterations = budget.iterations();
  if (budget.seconds() > 0)
    options.time_limit_seconds = std::max(0.0, budget.seconds() - reading_seconds);
  return options;
}

}  // namespace

absl::Status SearchAndSave(const Store& store, proto::ExperimentJob job) {
  const auto start = std::chrono::steady_clock::now();
  proto::RunRecord& record = *job.mutable_record();
  ASSIGN_OR_RETURN(const StoredProblem stored,
                   StoredProblem::Read(job.problem_path(), {.formulation = record.formulation(),
                                                            .encoding = job.encoding()}));
  if (Digest(stored) != record.problem_digest())
    return absl::AbortedError(job.problem_path() + ": it has changed since the experiment began");
  const double reading_seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

  const absl::StatusOr<SolveResult> result =
      Solve(stored.instance(), job.config(), OptionsOf(record, reading_seconds));
  if (result.ok()) {
    Fill(stored.instance(), *result, reading_seconds, record);
  } else {
    record.set_failure("was refused: " + Harmless(std::string(result.status().message())));
  }
  return store.Save(job, [&](const std::filesystem::path& folder) {
    if (!result.ok()) return absl::OkStatus();
    return stored.WriteTimetable(folder / "timetable.sol", result->timetable);
  });
}

}  // namespace slotmend::experiment
