// Reads what a command is given, as --formulation and --encoding say, and prints the warnings.
#ifndef SLOTMEND_TOOLS_CLI_INPUTS_H_
#define SLOTMEND_TOOLS_CLI_INPUTS_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/instance.h"
#include "io/problem_file.h"
#include "io/timetable_builder.h"

namespace slotmend::cli {

struct LoadedProblem {
  ProblemFile file;
  std::unique_ptr<Instance> instance;
};

// An error has a line for each mistake.
absl::StatusOr<LoadedProblem> LoadProblem(const std::string& path);

// If `lenient`, what no longer fits the problem is a warning.
absl::StatusOr<TimetableFile> LoadTimetable(const std::string& path, const LoadedProblem& loaded,
                                            bool lenient);

// With a note at the end of its first line, if anything loaded so far was ignored though it seems
// to matter. A warning scrolls away, and the verdict is what people read.
std::string WithIgnoredInput(std::string verdict);
const std::vector<std::string>& IgnoredInput();

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_INPUTS_H_
