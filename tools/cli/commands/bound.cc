#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "engine/assessment.h"
#include "engine/exact/proven.h"
#include "engine/exact/prover.h"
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

struct Proof {
  Prover::Status status = Prover::Status::kStopped;
  // A feasible timetable that costs no more than the bound.
  std::optional<Timetable> optimum;
  Proven proven;
};

Proof Prove(const Instance& instance, Prover& prover, double seconds) {
  const std::atomic<bool>& interrupted = CatchInterrupts();
  int64_t told = 0;
  double told_at = 0;
  const Stop stop = [&](int64_t /*iterations*/) {
    const double now = SecondsSinceStart();
    if (now > told_at + 1 && prover.bound() > told) {
      told = prover.bound();
      told_at = now;
      Tell(absl::StrFormat("%.1fs | lower bound %d", now, told));
    }
    return interrupted || now >= seconds;
  };
  Proof proof;
  std::optional<Timetable> best;
  do {
    proof.status = prover.Run(stop);
    std::optional<Timetable> timetable = prover.timetable();
    if (timetable && (!best || Recount(instance, *timetable) < Recount(instance, *best)))
      best = std::move(timetable);
    proof.proven.RaiseBound(prover.bound());
    if (proof.status == Prover::Status::kInfeasible) proof.proven.CallInfeasible();
    if (!best) continue;
    const Cost cost = Recount(instance, *best);
    proof.proven.Confront(cost);
    if (cost == Cost{.soft = proof.proven.bound()}) proof.optimum = best;
  } while (proof.status == Prover::Status::kRelaxationSolved && !proof.optimum);
  if (proof.proven.is_withdrawn()) Tell(kProofWithdrawn);
  if (!prover.mip_process().ok())
    Tell(absl::StrCat(prover.mip_process().message(), ", so the bound was sought without it."));
  if (interrupted) Tell("Interrupted: keeping the bound so far.");
  return proof;
}

// Also lists them in the summary.
std::string OmissionsText(const Prover& prover, proto::Summary& summary) {
  std::map<Fidelity, std::set<std::string>> labels;
  for (const auto& [rule, fidelity] : prover.omissions()) labels[fidelity].insert(rule->label());
  std::string text;
  for (const auto& [fidelity, names] : labels) {
    absl::StrAppend(&text,
                    fidelity == Fidelity::kLacksDetail
                        ? "Relaxed, since rooms were only counted: "
                        : "Left out in whole or part, for want of an encoding: ",
                    absl::StrJoin(names, ", "), ".\n");
    for (const std::string& name : names) summary.add_rules_left_out(name);
  }
  return text;
}

Outcome RunBound(const Arguments& arguments) {
  ASSIGN_OR_RETURN(const double seconds, TimeLimitSeconds());
  RETURN_IF_ERROR(CheckRange("memory_megabytes", FLAGS_memory_megabytes, 1, 1 << 24));
  ASSIGN_OR_RETURN(const LoadedProblem loaded, LoadProblem(arguments[0]));
  RETURN_IF_ERROR(CheckOutputs(loaded.file.sources.files()));
  const Instance& instance = *loaded.instance;
  Prover prover(instance, FLAGS_memory_megabytes * kMegabyte, FLAGS_seed, /*may_split=*/true);
  const Proof proof = Prove(instance, prover, seconds);

  proto::Summary summary;
  if (proof.optimum) summary = Summarize(*proof.optimum, Assess(instance, *proof.optimum));
  summary.set_seconds(SecondsSinceStart());
  summary.set_seconds_to_feasible(std::numeric_limits<double>::quiet_NaN());
  summary.set_lower_bound(proof.proven.bound());
  summary.set_proven_infeasible(proof.proven.is_infeasible());
  std::string text = OmissionsText(prover, summary);
  if (summary.proven_infeasible()) {
    text = WithIgnoredInput("No timetable keeps all the hard rules. slotmend explain says why.\n");
  } else {
    if (proof.status == Prover::Status::kTooLarge) {
      absl::StrAppend(&text, "The problem is too large to encode in ", FLAGS_memory_megabytes,
                      " MB; --memory_megabytes allows more.\n");
    }
    text += WithIgnoredInput(absl::StrCat("Lower bound ", proof.proven.bound(),
                                          proof.optimum ? ", and a timetable reaches it.\n"
                                                        : ": no feasible timetable costs less.\n"));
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
