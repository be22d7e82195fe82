// Saves the best timetable to --output while a search runs, so that a crash loses little.
#ifndef SLOTMEND_TOOLS_CLI_CHECKPOINT_H_
#define SLOTMEND_TOOLS_CLI_CHECKPOINT_H_

#include <string>
#include <vector>

#include "engine/solve.h"
#include "tools/cli/timetable_output.h"

namespace slotmend::cli {

class Checkpoint {
 public:
  explicit Checkpoint(TimetableOutput& output);

  // Writes if some seconds have passed and there is something new. Returns what the user should
  // know, which of failures in a row is only the first.
  std::vector<std::string> Offer(const Progress& progress);

 private:
  TimetableOutput& output_;
  bool wanted_;
  double next_at_;
  double saved_improvement_at_ = -1;
  bool failing_ = false;
};

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_CHECKPOINT_H_
