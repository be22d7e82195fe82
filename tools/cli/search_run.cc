#include "tools/cli/search_run.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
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

bool ChooseToMend(const SearchRequest& request, const Instance& instance, const Timetable& start) {
  const bool automatic = request.start_mode == StartMode::kAuto;
  const bool mend = automatic ? !Recount(instance, start).feasible() ||
                                    !std::ranges::all_of(start.placements(), &Placement::placed)
                              : request.start_mode == StartMode::kMend;
  if (mend) {
    Tell(absl::StrCat(
        "Mending ", request.start_path, ", moving as little as possible",
        automatic ? ": it is infeasible or incomplete. --start_mode=improve may move anything."
                  : "."));
  } else {
    Tell(absl::StrCat(
        "Improving ", request.start_path, ", where any lecture may move",
        automatic ? ": it is feasible and complete. --start_mode=mend keeps it." : "."));
  }
  return mend;
}

void Announce(const Problem& problem, const proto::SolverConfig& config, int threads) {
  const auto periods = std::ranges::count(problem.periods, false, &Period::is_break);
  Tell(absl::StrCat("Placing ", Counted(problem.lectures.size(), "lecture"), " in ",
                    Counted(periods, "period"), " with method ",
                    config.name().empty() ? "of --config" : config.name(), " on ",
                    Counted(threads, "thread"), "."));
}

void Delay(SolveResult& result, double seconds) {
  result.seconds += seconds;
  if (result.seconds_to_feasible) *result.seconds_to_feasible += seconds;
  for (Improvement& improvement : result.history) improvement.seconds += seconds;
}

}  // namespace

absl::StatusOr<SearchRun> RunSearch(const SearchRequest& request, const LoadedProblem& loaded) {
  const Instance& instance = *loaded.instance;
  SolveOptions options = request.options;
  std::optional<Timetable> start;
  if (!request.start_path.empty()) {
    ASSIGN_OR_RETURN(TimetableFile read,
                     LoadTimetable(request.start_path, loaded, /*lenient=*/true));
    options.start = &start.emplace(std::move(read.timetable));
  }
  Proven counted;
  const std::vector<std::string> reasons = FindImpossibilities(instance);
  if (!reasons.empty()) counted.CallInfeasible();
  if (start) counted.Confront(Recount(instance, *start));
  if (counted.is_infeasible()) TellImpossibilities(reasons);
  const bool mend = start && ChooseToMend(request, instance, *start);
  ASSIGN_OR_RETURN(const proto::SolverConfig config,
                   request.config ? *request.config : FindMethod(mend ? "mend" : "default"));

  std::optional<double>& limit = options.time_limit_seconds;
  if (limit) limit = std::max(0.0, *limit - SecondsSinceStart());
  if (counted.is_infeasible() && !HasFirmRules(instance))
    limit = std::min(kSecondsWhenImpossible, limit.value_or(kSecondsWhenImpossible));
  ProgressLine line(limit);
  Checkpoint checkpoint(loaded.file);
  options.on_progress = [&](const Progress& progress) {
    if (const absl::Status saved = checkpoint.Offer(progress); !saved.ok()) {
      line.Clear();
      Warn({absl::StrCat(saved.message(), "; the search goes on")});
    }
    line.Show(progress);
  };
  options.cancel = &CatchInterrupts();
  Announce(instance.problem(), config, options.threads);
  int least = 0;
  const auto run_mend = [&]() -> absl::StatusOr<SolveResult> {
    ASSIGN_OR_RETURN(MendResult mended,
                     Mend(instance, LessonsOf(*start),
                          {.search = options, .completes = true, .method = &config}));
    least = mended.least_lectures_moved;
    return std::move(mended.solved);
  };
  absl::StatusOr<SolveResult> result = mend ? run_mend() : Solve(instance, config, options);
  LOG(INFO) << "At least " << least << " must move";
  if (!result.ok()) {
    line.Clear();
    return result.status();
  }
  Delay(*result, SecondsSinceStart() - result->seconds);
  line.Finish(*result);
  counted.Confront(result->cost);
  if (counted.is_withdrawn() && !result->withdrew_a_proof) {
    result->remarks.emplace_back(kProofWithdrawn);
    result->lower_bound = 0;
  }
  for (const std::string& remark : result->remarks) Tell(remark);
  if (result->proven_infeasible && !counted.is_infeasible())
    Tell("It is proven that no timetable keeps all the hard rules.");
  result->proven_infeasible |= counted.is_infeasible();
  if (*options.cancel) Tell("Interrupted: keeping the best timetable so far.");
  return SearchRun{*std::move(result), std::move(start), mend};
}

}  // namespace slotmend::cli
