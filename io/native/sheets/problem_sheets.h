// A problem as a folder of CSV sheets.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_SHEETS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_SHEETS_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/native/messages/reading.h"
#include "model/problem.pb.h"

namespace slotmend {

proto::Problem ReadProblemSheets(const std::string& folder, Reading& reading);

// Replaces the sheets that the folder holds, and leaves its other files alone. Returns a line for
// each sheet that had to go.
absl::StatusOr<std::vector<std::string>> WriteProblemSheets(const proto::Problem& problem,
                                                            const std::string& folder);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_PROBLEM_SHEETS_H_
