#include "engine/bound.h"

#include <set>

#include "absl/strings/str_cat.h"
#include "engine/assessment.h"
#include "engine/exact/proven.h"
#include "engine/exact/prover.h"

namespace slotmend {
namespace {

std::vector<std::string> LabelsOf(const Prover& prover, Fidelity wanted) {
  std::set<std::string> labels;
  for (const auto& [rule, fidelity] : prover.omissions()) {
    if (fidelity == wanted) labels.insert(rule->label());
  }
  return {labels.begin(), labels.end()};
}

}  // namespace

BoundResult Bound(const Instance& instance, const BoundOptions& options) {
  constexpr double kSecondsBetweenReports = 0.1;
  const TimeLimit time(options.time_limit_seconds, options.cancel);
  Prover prover(instance, options.memory_megabytes * kMegabyte, options.seed, /*may_split=*/true);
  double told_at = 0;
  const Stop stop = [&](int64_t /*iterations*/) {
    const double now = time.spent();
    if (options.on_progress && now >= told_at + kSecondsBetweenReports)
      options.on_progress({told_at = now, prover.bound()});
    return time.passed();
  };
  BoundResult result;
  Proven proven;
  std::optional<Timetable> best;
  Prover::Status status = Prover::Status::kRelaxationSolved;
  while (status == Prover::Status::kRelaxationSolved && !result.optimum) {
    status = prover.Run(stop);
    std::optional<Timetable> found = prover.timetable();
    if (found && (!best || Recount(instance, *found) < Recount(instance, *best)))
      best = std::move(found);
    proven.RaiseBound(prover.bound());
    if (status == Prover::Status::kInfeasible) proven.CallInfeasible();
    if (!best) continue;
    const Cost cost = Recount(instance, *best);
    proven.Confront(cost);
    if (cost == Cost{.soft = proven.bound()}) result.optimum = best;
  }
  result.lower_bound = proven.bound();
  result.proven_infeasible = proven.is_infeasible();
  result.too_large = status == Prover::Status::kTooLarge;
  result.rules_relaxed = LabelsOf(prover, Fidelity::kLacksDetail);
  result.rules_left_out = LabelsOf(prover, Fidelity::kUnderestimate);
  if (proven.is_withdrawn()) result.remarks.emplace_back(kProofWithdrawn);
  if (!prover.mip_process().ok())
    result.remarks.push_back(
        absl::StrCat(prover.mip_process().message(), ", so the bound was sought without it."));
  return result;
}

}  // namespace slotmend
