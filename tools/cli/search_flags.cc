#include <algorithm>
#include <limits>

#include "io/native/messages/message_file.h"
#include "strategies/methods.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/search_run.h"
#include "tools/status/macros.h"

DEFINE_string(config, "", "A method of your own; slotmend methods NAME prints one to edit.");
DEFINE_int64(iterations, 0,
             "Stops after this many on each thread, with no time limit unless one is given. With "
             "--threads=1, the same seed then gives the same timetable.");
DEFINE_string(method, "",
              "One that slotmend methods lists. Default: default, or mend when mending.");
DEFINE_bool(self_check, false,
            "Recounts after every move, and names a rule whose delta is wrong. Slow.");
DEFINE_bool(stop_when_feasible, false, "Stops at the first feasible timetable.");
DEFINE_bool(stop_when_stalled, false, "Stops once more time is unlikely to help.");
DEFINE_int32(threads, 0, "Searches that run side by side. Default: one for each core.");
DEFINE_int64(wanted_cost, 0,
             "The soft cost that --method=great_deluge aims at. Default: it estimates one.");

namespace slotmend::cli {
namespace {

constexpr int kMostThreads = 1024;
constexpr int64_t kMostWantedCost = 1'000'000'000'000;

absl::StatusOr<SolveOptions> ReadOptions() {
  SolveOptions options = {.seed = FLAGS_seed,
                          .threads = Given("threads") ? FLAGS_threads : Cores(),
                          .stop_when_feasible = FLAGS_stop_when_feasible,
                          .self_check = FLAGS_self_check,
                          .stop_when_stalled = FLAGS_stop_when_stalled};
  RETURN_IF_ERROR(CheckRange("threads", options.threads, 1, kMostThreads));
  if (Given("iterations")) {
    RETURN_IF_ERROR(CheckRange("iterations", FLAGS_iterations, 0,
                               std::numeric_limits<int64_t>::max() / kMostThreads));
    options.iterations = FLAGS_iterations;
  }
  if (Given("time_limit") || !options.iterations) {
    ASSIGN_OR_RETURN(options.time_limit_seconds, TimeLimitSeconds());
  }
  return options;
}

absl::StatusOr<proto::SolverConfig> ReadConfig(const std::string& path) {
  proto::SolverConfig config;
  std::vector<std::string> warnings;
  ASSIGN_OR_RETURN(const SourceMap sources, ReadMessage(path, config, FLAGS_encoding, &warnings));
  Warn(warnings);
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  RETURN_IF_ERROR(sources.ToStatus(mistakes));
  return config;
}

}  // namespace

std::vector<FlagUse> WithSearchFlags(const std::vector<FlagUse>& own) {
  std::vector<FlagUse> flags = {
      {"output", "FILE",
       "Saves the timetable, also every few seconds on the way. It is in the problem's own "
       "solution format, unless the ending names another."},
      {"report", "FILE.html"},
      {"summary", "FILE.json"}};
  flags.insert(flags.end(), own.begin(), own.end());
  flags.insert(flags.end(), {{"time_limit", "TIME"},
                             {"iterations", "N"},
                             {"stop_when_feasible"},
                             {"stop_when_stalled"},
                             {"seed", "N"},
                             {"threads", "N"},
                             {.name = "method", .value = "NAME", .choices = MethodNames()},
                             {"config", "FILE"},
                             {"wanted_cost", "N"},
                             {"self_check"}});
  return WithInputFlags(flags);
}

absl::StatusOr<SearchRequest> ReadSearchFlags() {
  SearchRequest request;
  ASSIGN_OR_RETURN(request.options, ReadOptions());
  request.config_path = FLAGS_config;
  if (Given("method") && Given("config"))
    return absl::InvalidArgumentError("give --method or --config, not both");
  if (Given("method") || Given("config")) {
    ASSIGN_OR_RETURN(request.config,
                     Given("method") ? FindMethod(FLAGS_method) : ReadConfig(FLAGS_config));
  }
  if (Given("wanted_cost")) {
    RETURN_IF_ERROR(CheckRange("wanted_cost", FLAGS_wanted_cost, 0, kMostWantedCost));
    proto::SolverConfig none;
    RETURN_IF_ERROR(SetWantedCost(FLAGS_wanted_cost, request.config ? *request.config : none));
  }
  return request;
}

}  // namespace slotmend::cli
