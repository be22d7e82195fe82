// Saves the timetables of a search to --output, without losing the one that it started from.
#ifndef SLOTMEND_TOOLS_CLI_TIMETABLE_OUTPUT_H_
#define SLOTMEND_TOOLS_CLI_TIMETABLE_OUTPUT_H_

#include <string>
#include <vector>

#include "io/stored_problem.h"

namespace slotmend::cli {

class TimetableOutput {
 public:
  // With `only_if_feasible`, no other timetable takes the place of a file.
  TimetableOutput(const StoredProblem& stored, std::string start_path, bool only_if_feasible);

  // One on the way. `notes` gets what the user should know at once.
  absl::Status SaveForNow(const Timetable& timetable, bool is_feasible,
                          std::vector<std::string>& notes);
  // The last. If that fails, the error names a temporary file that has it.
  absl::Status Save(const Timetable& timetable, bool is_feasible);

 private:
  absl::Status KeepStart(std::vector<std::string>& notes);
  absl::Status SaveElsewhere(const Timetable& timetable, const absl::Status& failure) const;

  const StoredProblem& stored_;
  const std::string start_path_;
  const bool only_if_feasible_;
  // --output is the start, of which there is no copy yet.
  bool would_lose_start_;
};

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_TIMETABLE_OUTPUT_H_
