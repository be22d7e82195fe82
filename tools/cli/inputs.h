// Reads what a command is given, as --formulation and --encoding say, and prints the warnings.
#ifndef SLOTMEND_TOOLS_CLI_INPUTS_H_
#define SLOTMEND_TOOLS_CLI_INPUTS_H_

#include <string>
#include <vector>

#include "io/stored_problem.h"

namespace slotmend::cli {

// With the old timetable at `start` and its locks, unless that is empty.
absl::StatusOr<StoredProblem> LoadProblem(const std::string& path, const std::string& start = "");

// Its `ignored` begins with the problem's.
absl::StatusOr<TimetableFile> LoadTimetable(const std::string& path, const StoredProblem& stored);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_INPUTS_H_
