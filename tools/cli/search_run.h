// The search of solve and mend: what their flags ask for, and running it under the user's eyes.
#ifndef SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_
#define SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_

#include <optional>
#include <string>
#include <vector>

#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "io/stored_problem.h"
#include "tools/cli/command.h"
#include "tools/cli/timetable_output.h"

namespace slotmend::cli {

enum class StartMode {
  kAuto,
  kImprove,
  kMendAndComplete,
  // It leaves a feasible timetable as it is, and lets no infeasible one replace a file.
  kMendOnly,
};

struct SearchRequest {
  // The time limit counts from the start of the program.
  SolveOptions options;
  // Unset for the usual method.
  std::optional<proto::SolverConfig> config;
  std::string config_path;
  std::string start_path;
  StartMode start_mode = StartMode::kAuto;
  std::optional<int> most_moves;
};

// The outputs, a command's own flags, and those of searching and reading.
std::vector<FlagUse> WithSearchFlags(const std::vector<FlagUse>& own);
// Leaves the start to the command.
absl::StatusOr<SearchRequest> ReadSearchFlags();

struct SearchRun {
  // Its times count from the start of the program.
  SolveResult result;
  // From the start, if there is one.
  std::vector<Change> changes{};
  // Set if that was mended.
  std::optional<int> least_lectures_moved{};
};

// Shows progress, saves checkpoints, and ends early on Ctrl-C.
absl::StatusOr<SearchRun> RunSearch(const SearchRequest& request, const StoredProblem& stored,
                                    TimetableOutput& output);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_SEARCH_RUN_H_
