#include "engine/solve.h"

#include "engine/mend/mend.h"
#include "engine/search/run/search.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

absl::StatusOr<SolveResult> Solve(const Instance& instance, const proto::SolverConfig& config,
                                  const SolveOptions& options) {
  if (!config.mends() || options.start == nullptr) return RunSearch(instance, config, options);
  if (absl::Status status = CheckSearch(instance, config, options); !status.ok()) return status;
  absl::StatusOr<MendResult> mended =
      Mend(instance, LessonsOf(*options.start),
           {.search = options, .completes = true, .method = &config});
  if (!mended.ok()) return mended.status();
  return std::move(mended->solved);
}

}  // namespace slotmend
