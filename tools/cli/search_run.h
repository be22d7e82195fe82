// The search of the solve command: what its flags ask for, and running it under the user's eyes.
#ifndef SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_
#define SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_

#include <optional>
#include <string>
#include <vector>

#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "tools/cli/command.h"
#include "tools/cli/inputs.h"

namespace slotmend::cli {

enum class StartMode { kAuto, kMend, kImprove };

struct SearchRequest {
  // The time limit counts from the start of the program.
  SolveOptions options;
  // Unset for the usual method.
  std::optional<proto::SolverConfig> config;
  std::string config_path;
  std::string start_path;
  StartMode start_mode = StartMode::kAuto;
};

std::vector<FlagUse> SearchFlags();
absl::StatusOr<SearchRequest> ReadSearchFlags();

struct SearchRun {
  // Its times count from the start of the program.
  SolveResult result;
  std::optional<Timetable> start;
  bool mended = false;
};

// Shows progress, saves checkpoints, and ends early on Ctrl-C.
absl::StatusOr<SearchRun> RunSearch(const SearchRequest& request, const LoadedProblem& loaded);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_
