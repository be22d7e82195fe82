#include "engine/explain/explain.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/interrupt.h"
#include "tools/cli/lock_text.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

Outcome RunExplain(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const double seconds, TimeLimitSeconds());
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(arguments[0], FLAGS_start));
  if (const std::string locks = ImpossibleLocks(stored); !locks.empty()) {
    RETURN_IF_ERROR(Print(locks));
    return Exit::kInfeasible;
  }
  const std::atomic<bool>& interrupted = CatchInterrupts();
  Tell("Looking for a timetable, or for rules that conflict.");
  int conflicts = 0;
  const auto tell_progress = [&](const ExplainProgress& now) {
    if (std::exchange(conflicts, now.conflicts) != now.conflicts)
      Tell(absl::StrFormat("%.1fs | found a conflict", SecondsSinceStart()));
  };
  ASSIGN_OR_RETURN(const ExplainResult explanation,
                   Explain(stored.source(), stored.instance(),
                           {.time_limit_seconds = seconds - SecondsSinceStart(),
                            .seed = FLAGS_seed,
                            .on_progress = tell_progress,
                            .cancel = &interrupted}));
  TellEach(explanation.remarks);
  if (explanation.was_cut_short && !explanation.timetable) {
    Tell(interrupted ? "Interrupted: telling what is proven so far."
                     : "Time is up: telling what is proven so far. --time_limit allows more.");
  }
  RETURN_IF_ERROR(Print(WithIgnored(explanation.text, stored.ignored())));
  return explanation.timetable ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace

Command ExplainCommand() {
  return {.name = "explain",
          .arguments = {"PROBLEM"},
          .summary = "Names a few rules that conflict, and a small change that helps.",
          .flags = WithInputFlags({{"time_limit", "TIME"},
                                   {"seed", "N"},
                                   {"start", "TIMETABLE", "Its locks count as hard rules too."}}),
          .run = RunExplain};
}

}  // namespace slotmend::cli
