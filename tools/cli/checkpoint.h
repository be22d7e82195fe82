// Saves the best timetable to --output while a search runs, so that a crash loses little.
#ifndef SLOTMEND_TOOLS_CLI_CHECKPOINT_H_
#define SLOTMEND_TOOLS_CLI_CHECKPOINT_H_

#include "engine/solve.h"
#include "io/format.h"

namespace slotmend::cli {

class Checkpoint {
 public:
  explicit Checkpoint(const ProblemFile& file);

  // Writes if some seconds have passed and there is something new. Of failures in a row, only the
  // first is returned.
  absl::Status Offer(const Progress& progress);

 private:
  const ProblemFile& file_;
  bool wanted_;
  double next_at_;
  double saved_improvement_at_ = -1;
  bool failing_ = false;
};

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_CHECKPOINT_H_
