#include "engine/explain/explanation.h"

#include "engine/assessment.h"
#include "engine/explain/relaxation.h"

namespace slotmend::explain {

Explanation Explain(const Requirements& all, const Options& options) {
  const Deadline deadline(options.seconds, options.cancel, options.on_tick);
  Judge judge(all, deadline, options.seed);
  Relaxation relaxation(all, judge, deadline);
  std::vector<Conflict> conflicts;
  Reliefs reliefs;
  for (RequirementSet kept = all.All();;) {
    std::optional<Conflict> conflict = FindConflict(all, kept, judge, deadline, options.rounds);
    if (!conflict) {
      if (!conflicts.empty()) reliefs = relaxation.Confirm();
      break;
    }
    conflicts.push_back(*std::move(conflict));
    if (!conflicts.back().is_proven) break;
    if (options.on_conflict) options.on_conflict(conflicts.back());
    const RequirementIds aside = relaxation.Add(conflicts.back().members);
    if (aside.empty() || deadline.passed()) break;
    for (const RequirementId id : aside) kept.erase(id);
  }
  const bool keeps_all = Recount(all.instance(), judge.draft()).feasible();
  const bool withdraws = std::ranges::any_of(conflicts, [&](const Conflict& conflict) {
    return conflict.is_proven && (keeps_all || judge.IsKnownPossible(conflict.members));
  });
  if (withdraws || keeps_all) {
    conflicts.clear();
    reliefs.clear();
  }
  return {judge.draft(),      keeps_all,         std::move(conflicts),
          std::move(reliefs), deadline.passed(), judge.mip_process(),
          withdraws};
}

}  // namespace slotmend::explain
