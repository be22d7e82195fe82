#include "engine/explain/explain.h"

#include "absl/strings/str_cat.h"
#include "engine/exact/proven.h"
#include "engine/explain/explanation_text.h"
#include "engine/explain/wording.h"
#include "engine/search/run/methods.h"

namespace slotmend {

absl::StatusOr<ExplainResult> Explain(const proto::Problem& source, const Instance& instance,
                                      const ExplainOptions& options) {
  if (absl::Status linked = BuiltInMethod("explain").status(); !linked.ok()) return linked;
  const explain::Requirements all(source, instance);
  ExplainProgress progress;
  const auto tell = [&](double seconds) {
    progress.seconds = seconds;
    if (options.on_progress) options.on_progress(progress);
  };
  const explain::Explanation found =
      explain::Explain(all, {.seconds = options.time_limit_seconds,
                             .seed = options.seed,
                             .cancel = options.cancel,
                             .on_tick = tell,
                             .on_conflict = [&](const explain::Conflict& /*conflict*/) {
                               ++progress.conflicts;
                               tell(progress.seconds);
                             }});
  ExplainResult result = {.text = explain::Report(all, found),
                          .was_cut_short = found.was_cut_short};
  if (found.is_feasible) result.timetable = found.draft;
  for (const explain::Conflict& conflict : found.conflicts) {
    if (!conflict.is_proven) continue;
    result.conflicts.push_back({explain::Word(all, conflict.members).sentences,
                                all.ClassesIn(conflict.members).ids(), conflict.is_minimal,
                                conflict.rests_on_qualified_teachers});
  }
  for (const explain::Relief& relief : found.relaxation)
    result.changes.push_back(explain::Word(all, relief));
  if (found.withdrew_a_proof) result.remarks.emplace_back(kProofWithdrawn);
  if (!found.mip_process.ok())
    result.remarks.push_back(
        absl::StrCat(found.mip_process.message(), ", so the search went on without its answer."));
  return result;
}

}  // namespace slotmend
