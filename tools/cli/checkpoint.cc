#include "tools/cli/checkpoint.h"

#include <algorithm>
#include <utility>

#include "glog/logging.h"
#include "io/text/write_file.h"
#include "io/timetable_file.h"
#include "tools/cli/flags.h"

namespace slotmend::cli {
namespace {

constexpr double kSecondsBetweenSaves = 3;

}  // namespace

Checkpoint::Checkpoint(const ProblemFile& file)
    : file_(file),
      // Files of a folder would come and go with the timetables on the way.
      wanted_(!FLAGS_output.empty() && !FLAGS_output.ends_with('/') && !IsStream(FLAGS_output)),
      next_at_(kSecondsBetweenSaves) {}

absl::Status Checkpoint::Offer(const Progress& progress) {
  if (!wanted_ || progress.seconds < next_at_ ||
      progress.improved_at_seconds == saved_improvement_at_) {
    return absl::OkStatus();
  }
  const double began = SecondsSinceStart();
  absl::Status status = WriteTimetable(FLAGS_output, file_, progress.best_timetable());
  // On a slow disk, saving still takes only a small share of the time.
  next_at_ = progress.seconds + std::max(kSecondsBetweenSaves, 10 * (SecondsSinceStart() - began));
  if (status.ok()) {
    saved_improvement_at_ = progress.improved_at_seconds;
    LOG(INFO) << "Saved " << FLAGS_output << " at " << progress.best;
  }
  return std::exchange(failing_, !status.ok()) ? absl::OkStatus() : status;
}

}  // namespace slotmend::cli
