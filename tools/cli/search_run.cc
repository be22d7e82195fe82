#include "tools/cli/search_run.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "engine/assessment.h"
#include "engine/exact/proven.h"
#include "engine/explain/explain.h"
#include "engine/mend/mend.h"
#include "glog/logging.h"
#include "model/counted.h"
#include "strategies/methods.h"
#include "tools/cli/checkpoint.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/interrupt.h"
#include "tools/cli/progress_line.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

constexpr double kSecondsWhenImpossible = 1;

void TellImpossibilities(const std::vector<std::string>& reasons) {
  constexpr size_t kMostTold = 30;
  LOG(INFO) << "Found " << reasons.size() << " plain impossibilities";
  Tell("No timetable can keep all the rules:");
  for (size_t i = 0; i < std::min(reasons.size(), kMostTold); ++i) Tell("  " + reasons[i]);
  if (reasons.size() > kMostTold) Tell(absl::StrCat("  and ", reasons.size() - kMostTold, " more"));
}

// Such a problem says what is to give way, so its best infeasible timetable is worth the time.
bool HasFirmRules(const Instance& instance) {
  return std::ranges::any_of(instance.constraints(),
                             [](const auto& rule) { return rule->strength() == Strength::kFirm; });
}

// Null if there is none.
const char* ReasonToMend(const StoredProblem& stored, const Timetable& patched) {
  if (!stored.start()->fits) return "the problem has changed since";
  const bool is_sound = Recount(stored.instance(), patched).feasible() &&
                        std::ranges::all_of(patched.placements(), &Placement::placed);
  return is_sound ? nullptr : "it is infeasible or incomplete";
}

bool ChooseToMend(const SearchRequest& request, const StoredProblem& stored,
                  const Timetable& patched) {
  const std::string mending = absl::StrCat(
      "Mending ", request.start_path,
      request.most_moves ? ", moving at most " + Counted(*request.most_moves, "lecture")
                         : ", moving as little as possible");
  const std::string improving =
      absl::StrCat("Improving ", request.start_path, ", where any lecture may move");
  if (request.start_mode != StartMode::kAuto) {
    const bool mend = request.start_mode != StartMode::kImprove;
    Tell((mend ? mending : improving) + ".");
    return mend;
  }
  const char* reason = ReasonToMend(stored, patched);
  Tell(reason != nullptr
           ? absl::StrCat(mending, ": ", reason, ". --start_mode=improve may move anything.")
           : improving + ": it is feasible and complete. slotmend mend keeps it.");
  return reason != nullptr;
}

absl::StatusOr<SearchRun> MendStart(const SearchRequest& request, const StoredProblem& stored,
                                    const proto::SolverConfig& config,
                                    const SolveOptions& options) {
  ASSIGN_OR_RETURN(MendResult mended, Mend(stored.instance(), stored.start()->lessons,
                                           {.search = options,
                                            .most_moves = request.most_moves,
                                            .completes = request.start_mode != StartMode::kMendOnly,
                                            .method = &config}));
  return SearchRun{std::move(mended.solved), std::move(mended.changes),
                   mended.least_lectures_moved};
}

absl::StatusOr<SearchRun> SolveFreely(const StoredProblem& stored,
                                      const proto::SolverConfig& config,
                                      const SolveOptions& options) {
  ASSIGN_OR_RETURN(SolveResult result, Solve(stored.instance(), config, options));
  SearchRun run = {std::move(result)};
  if (stored.start() != nullptr)
    run.changes = FindChanges(stored.instance(), stored.start()->lessons, run.result.timetable);
  return run;
}

void Announce(const Problem& problem, const proto::SolverConfig& config, int threads) {
  const auto periods = std::ranges::count(problem.periods, false, &Period::is_break);
  Tell(absl::StrCat("Placing ", Counted(problem.lectures.size(), "lecture"), " in ",
                    Counted(periods, "period"), " with method ",
                    config.name().empty() ? "of --config" : config.name(), " on ",
                    Counted(threads, "thread"), "."));
}

void LogEffort(const WorkerEffort& worker) {
  LOG(INFO) << absl::StrFormat("%-12s %6.2f s, hard cost -%d, soft cost -%d, bound +%d",
                               worker.name, worker.seconds, worker.hard_gain, worker.soft_gain,
                               worker.bound_gain);
}

void Delay(SolveResult& result, double seconds) {
  result.seconds += seconds;
  if (result.seconds_to_feasible) *result.seconds_to_feasible += seconds;
  for (Improvement& improvement : result.history) improvement.seconds += seconds;
}

}  // namespace

absl::StatusOr<SearchRun> RunSearch(const SearchRequest& request, const StoredProblem& stored,
                                    TimetableOutput& output) {
  const Instance& instance = stored.instance();
  SolveOptions options = request.options;
  std::optional<Timetable> start;
  if (stored.start() != nullptr)
    options.start = &start.emplace(Patched(instance.problem(), stored.start()->lessons));
  Proven counted;
  const std::vector<std::string> reasons = FindImpossibilities(instance);
  if (!reasons.empty()) counted.CallInfeasible();
  if (start) counted.Confront(Recount(instance, *start));
  if (counted.is_infeasible()) TellImpossibilities(reasons);
  const bool mend = start && ChooseToMend(request, stored, *start);
  ASSIGN_OR_RETURN(const proto::SolverConfig config,
                   request.config ? *request.config : FindMethod(mend ? "mend" : "default"));

  std::optional<double>& limit = options.time_limit_seconds;
  if (limit) limit = std::max(0.0, *limit - SecondsSinceStart());
  if (counted.is_infeasible() && !HasFirmRules(instance))
    limit = std::min(kSecondsWhenImpossible, limit.value_or(kSecondsWhenImpossible));
  ProgressLine line(limit);
  Checkpoint checkpoint(output);
  options.on_progress = [&](const Progress& progress) {
    if (const std::vector<std::string> notes = checkpoint.Offer(progress); !notes.empty()) {
      line.Clear();
      TellEach(notes);
    }
    line.Show(progress);
  };
  options.cancel = &CatchInterrupts();
  Announce(instance.problem(), config, options.threads);
  absl::StatusOr<SearchRun> run =
      mend ? MendStart(request, stored, config, options) : SolveFreely(stored, config, options);
  if (!run.ok()) {
    line.Clear();
    return run;
  }
  SolveResult& result = run->result;
  Delay(result, SecondsSinceStart() - result.seconds);
  line.Finish(result);
  counted.Confront(result.cost);
  if (counted.is_withdrawn() && !result.withdrew_a_proof) {
    result.remarks.emplace_back(kProofWithdrawn);
    result.lower_bound = 0;
  }
  for (const WorkerEffort& worker : result.workers) LogEffort(worker);
  TellEach(result.remarks);
  if (result.stalled && !result.proven_infeasible && !counted.is_infeasible()) {
    Tell(absl::StrFormat("More time is unlikely to help: the last gain came after %.1f s of %.1f.",
                         result.history.back().seconds, result.seconds));
  }
  if (result.proven_infeasible && !counted.is_infeasible())
    Tell("It is proven that no timetable keeps all the hard rules.");
  result.proven_infeasible |= counted.is_infeasible();
  if (*options.cancel) Tell("Interrupted: keeping the best timetable so far.");
  return run;
}

}  // namespace slotmend::cli
