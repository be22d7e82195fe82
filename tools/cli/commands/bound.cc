#include "engine/bound.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "engine/assessment.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/inputs.h"
#include "tools/cli/interrupt.h"
#include "tools/cli/outputs.h"
#include "tools/cli/summary.h"
#include "tools/status/macros.h"

DEFINE_int32(memory_megabytes, 1024, "The most that a formula may take.");

namespace slotmend::cli {
namespace {

std::string Line(const char* heading, const std::vector<std::string>& labels) {
  return labels.empty() ? "" : absl::StrCat(heading, absl::StrJoin(labels, ", "), ".\n");
}

Outcome RunBound(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const double seconds, TimeLimitSeconds());
  RETURN_IF_ERROR(CheckRange("memory_megabytes", FLAGS_memory_megabytes, 1, 1 << 24));
  ASSIGN_OR_RETURN(const StoredProblem stored, LoadProblem(arguments[0]));
  RETURN_IF_ERROR(CheckOutputs(stored.files()));
  const Instance& instance = stored.instance();
  BoundProgress told;
  const auto tell_progress = [&](const BoundProgress& now) {
    if (now.seconds < told.seconds + 1 || now.lower_bound <= told.lower_bound) return;
    told = now;
    Tell(absl::StrFormat("%.1fs | lower bound %d", SecondsSinceStart(), now.lower_bound));
  };
  const std::atomic<bool>& interrupted = CatchInterrupts();
  const BoundResult proof = Bound(instance, {.time_limit_seconds = seconds - SecondsSinceStart(),
                                             .seed = FLAGS_seed,
                                             .memory_megabytes = FLAGS_memory_megabytes,
                                             .on_progress = tell_progress,
                                             .cancel = &interrupted});
  TellEach(proof.remarks);
  if (interrupted) Tell("Interrupted: keeping the bound so far.");

  const std::vector<std::string>& ignored = stored.ignored();
  proto::Summary summary =
      proof.optimum ? Summarize(*proof.optimum, Assess(instance, *proof.optimum), ignored)
                    : SummarizeNothing(ignored);
  summary.set_lower_bound(proof.lower_bound);
  summary.set_proven_infeasible(proof.proven_infeasible);
  summary.mutable_rules_left_out()->Add(proof.rules_relaxed.begin(), proof.rules_relaxed.end());
  summary.mutable_rules_left_out()->Add(proof.rules_left_out.begin(), proof.rules_left_out.end());
  std::string text =
      Line("Relaxed, since rooms were only counted: ", proof.rules_relaxed) +
      Line("Left out in whole or part, for want of an encoding: ", proof.rules_left_out);
  if (summary.proven_infeasible()) {
    text =
        WithIgnored("No timetable keeps all the hard rules. slotmend explain says why.\n", ignored);
  } else {
    if (proof.too_large) {
      absl::StrAppend(&text, "The problem is too large to encode in ", FLAGS_memory_megabytes,
                      " MB; --memory_megabytes allows more.\n");
    }
    text += WithIgnored(absl::StrCat("Lower bound ", proof.lower_bound,
                                     proof.optimum ? ", and a timetable reaches it.\n"
                                                   : ": no feasible timetable costs less.\n"),
                        ignored);
  }
  absl::Status written = WriteSummary(summary);
  written.Update(PrintBesideOutputs(text));
  RETURN_IF_ERROR(written);
  return summary.proven_infeasible() ? Exit::kInfeasible : Exit::kDone;
}

}  // namespace

Command BoundCommand() {
  return {.name = "bound",
          .arguments = {"PROBLEM"},
          .summary = "Proves a cost that no feasible timetable can beat.",
          .flags = WithInputFlags({{"time_limit", "TIME"},
                                   {"summary", "FILE.json"},
                                   {"memory_megabytes", "N"},
                                   {"seed", "N"}}),
          .run = RunBound};
}

}  // namespace slotmend::cli
