#include "tools/cli/checkpoint.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "glog/logging.h"
#include "io/text/write_file.h"
#include "tools/cli/flags.h"

namespace slotmend::cli {
namespace {

constexpr double kSecondsBetweenSaves = 3;

}  // namespace

Checkpoint::Checkpoint(TimetableOutput& output)
    : output_(output),
      // Files of a folder would come and go with the timetables on the way.
      wanted_(!FLAGS_output.empty() && !FLAGS_output.ends_with('/') && !IsStream(FLAGS_output)),
      next_at_(kSecondsBetweenSaves) {}

std::vector<std::string> Checkpoint::Offer(const Progress& progress) {
  if (!wanted_ || progress.seconds < next_at_ ||
      progress.improved_at_seconds == saved_improvement_at_) {
    return {};
  }
  const double began = SecondsSinceStart();
  std::vector<std::string> notes;
  const absl::Status status =
      output_.SaveForNow(progress.best_timetable(), progress.best.feasible(), notes);
  // On a slow disk, saving still takes only a small share of the time.
  next_at_ = progress.seconds + std::max(kSecondsBetweenSaves, 10 * (SecondsSinceStart() - began));
  if (status.ok()) {
    saved_improvement_at_ = progress.improved_at_seconds;
    LOG(INFO) << "Saved " << FLAGS_output << " at " << progress.best;
  }
  if (!std::exchange(failing_, !status.ok()) && !status.ok())
    notes.push_back(absl::StrCat("warning: ", status.message(), "; the search goes on"));
  return notes;
}

}  // namespace slotmend::cli
