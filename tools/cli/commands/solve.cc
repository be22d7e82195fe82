#include "tools/cli/command.h"
#include "tools/cli/flags.h"
#include "tools/cli/search_command.h"
#include "tools/status/macros.h"

DEFINE_string(start_mode, "auto",
              "mend moves as little of --start as it can; improve moves anything; auto improves "
              "only a feasible, complete timetable that fits the problem as it is.");

namespace slotmend::cli {
namespace {

absl::StatusOr<StartMode> ReadStartMode() {
  if (Given("start_mode") && FLAGS_start.empty())
    return absl::InvalidArgumentError("--start_mode needs --start");
  if (FLAGS_start_mode == "auto") return StartMode::kAuto;
  if (FLAGS_start_mode == "mend") return StartMode::kMendAndComplete;
  if (FLAGS_start_mode == "improve") return StartMode::kImprove;
  return absl::InvalidArgumentError("--start_mode must be auto, mend or improve, not " +
                                    Quoted(FLAGS_start_mode));
}

Outcome RunSolve(const Arguments& arguments) {
  ASSIGN_OR_RETURN(SearchRequest request, ReadSearchFlags());
  ASSIGN_OR_RETURN(request.start_mode, ReadStartMode());
  request.start_path = FLAGS_start;
  return SearchAndTell(arguments[0], request);
}

}  // namespace

Command SolveCommand() {
  return {.name = "solve",
          .arguments = {"PROBLEM"},
          .summary = "Builds a timetable, or carries on from one.",
          .flags = WithSearchFlags(
              {{"start", "TIMETABLE"},
               {.name = "start_mode", .value = "MODE", .choices = {"auto", "mend", "improve"}}}),
          .run = RunSolve};
}

}  // namespace slotmend::cli
