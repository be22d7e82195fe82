#include "tools/explain/explain.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "engine/exact/proven.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/interrupt.h"
#include "tools/explain/report.h"
#include "tools/status/macros.h"

namespace slotmend::cli {
namespace {

Outcome RunExplain(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const double seconds, TimeLimitSeconds());
  ASSIGN_OR_RETURN(const LoadedProblem loaded, LoadProblem(arguments[0]));
  const std::atomic<bool>& interrupted = CatchInterrupts();
  Tell("Looking for a timetable, or for rules that conflict.");
  const explain::Requirements all(loaded.file.problem, *loaded.instance);
  const auto tell_progress = [](const explain::Conflict& /*conflict*/) {
    Tell(absl::StrFormat("%.1fs | found a conflict", SecondsSinceStart()));
  };
  const explain::Explanation explanation =
      explain::Explain(all, {.seconds = seconds - SecondsSinceStart(),
                             .seed = FLAGS_seed,
                             .cancel = &interrupted,
                             .on_conflict = tell_progress});
  if (!explanation.mip_process.ok())
    Tell(absl::StrCat(explanation.mip_process.message(),
                      ", so the search went on without its answer."));
  if (explanation.withdrew_a_proof) Tell(kProofWithdrawn);
  if (explanation.was_cut_short && !explanation.is_feasible) {
    Tell(interrupted ? "Interrupted: telling what is proven so far."
                     : "Time is up: telling what is proven so far. --time_limit allows more.");
  }
  RETURN_IF_ERROR(Print(WithIgnoredInput(explain::Report(all, explanation))));
  return explanation.is_feasible ? Exit::kDone : Exit::kInfeasible;
}

}  // namespace

Command ExplainCommand() {
  return {.name = "explain",
          .arguments = {"PROBLEM"},
          .summary = "Names a few rules that conflict, and a small change that helps.",
          .flags = WithInputFlags({{"time_limit", "TIME"}, {"seed", "N"}}),
          .run = RunExplain};
}

}  // namespace slotmend::cli
