#include "tools/cli/flags.h"

#include <sched.h>

#include <algorithm>
#include <chrono>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/time/time.h"
#include "model/names.h"

DEFINE_string(encoding, "",
              "The encoding of the input, such as windows-1252, if the guess is wrong.");
DEFINE_string(formulation, "",
              "The rules of a benchmark file: UD1 to UD5 for .ectt, hard_only for .tim.");
DEFINE_string(output, "", "Where to write the result.");
DEFINE_string(report, "", "Writes the timetable and its costs as one HTML page.");
DEFINE_uint64(seed, 1, "Another seed gives another result.");
DEFINE_bool(skip_unknown_rules, false,
            "Goes on without the hard rules of a .fet file that Slotmend does not have.");
DEFINE_string(start, "",
              "A timetable to carry on from. If the problem has changed since, it is mended.");
DEFINE_string(summary, "", "Writes the figures as JSON.");
DEFINE_string(time_limit, "30s", "As 10 (seconds), 90s, 5m or 1h30m. Reading the problem counts.");
DEFINE_bool(verbose, false, "Logs each step to standard error.");

namespace slotmend::cli {
namespace {

const auto kProgramStart = std::chrono::steady_clock::now();

}  // namespace

bool Given(const char* flag) { return !gflags::GetCommandLineFlagInfoOrDie(flag).is_default; }

absl::Status CheckRange(const char* flag, int64_t value, int64_t least, int64_t most) {
  if (value >= least && value <= most) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("--", flag, " must be from ", least, " to ", most, ", not ", value));
}

absl::StatusOr<double> TimeLimitSeconds() {
  constexpr double kYear = 365.0 * 24 * 3600;
  double seconds = 0;
  if (absl::Duration duration; absl::ParseDuration(FLAGS_time_limit, &duration)) {
    seconds = absl::ToDoubleSeconds(duration);
  } else if (!absl::SimpleAtod(FLAGS_time_limit, &seconds)) {
    seconds = 0;
  }
  if (seconds > 0 && seconds <= kYear) return seconds;
  return absl::InvalidArgumentError(
      "--time_limit must be a time above zero and up to a year, such as 30s or 5m, not " +
      Quoted(FLAGS_time_limit));
}

int Cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? std::max(1, CPU_COUNT(&cores)) : 1;
}

double SecondsSinceStart() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - kProgramStart).count();
}

}  // namespace slotmend::cli
