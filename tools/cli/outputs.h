// Guards the files that --output, --summary and --report name.
#ifndef SLOTMEND_TOOLS_CLI_OUTPUTS_H_
#define SLOTMEND_TOOLS_CLI_OUTPUTS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "io/stored_problem.h"

namespace slotmend::cli {

// Through links of both kinds, and also for a file that is not there yet. An empty path is no file.
bool SameFile(const std::string& a, const std::string& b);

// An error if one of them cannot be written, is the same file as another, or would replace one of
// `inputs`. Only --output may replace `start`.
absl::Status CheckOutputs(const std::vector<std::string>& inputs, const std::string& start = "");

// An error if the timetable would take the place of a problem, also of one that is no input.
absl::Status CheckTimetableSparesProblems();

// Writes the problem to --output.
absl::Status SaveProblem(const proto::Problem& problem);

// Prints text for people. It goes to standard error if one of those files is standard output.
absl::Status PrintBesideOutputs(const std::string& text);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_OUTPUTS_H_
