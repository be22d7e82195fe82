#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/names.h"
#include "tools/cli/command.h"
#include "tools/cli/console.h"
#include "tools/cli/flags.h"
#include "tools/cli/interrupt.h"
#include "tools/cli/release.h"
#include "tools/cli/status_line.h"
#include "tools/experiment/conduct.h"
#include "tools/experiment/runs/task.h"
#include "tools/status/macros.h"

DEFINE_bool(collect, false, "Does no runs, and reports those that have finished.");
DEFINE_int32(cores, 0, "How many threads run at once on this machine. Default: one for each core.");
DEFINE_string(data, "", "Where the problems are. Default: the folder of the proto.");
DEFINE_string(of_version, "", "With --collect, reports the runs of another build of the program.");
DEFINE_bool(retry_failed, false, "Does the runs again that crashed or hung.");
DEFINE_bool(slurm, false, "Submits the runs as Slurm job arrays, and waits for them.");
DEFINE_bool(task, false, "Internal: the file is one queued run, which is done here.");

namespace slotmend::cli {
namespace {

class ProgressBar {
 public:
  void Show(const experiment::Tally& tally) {
    constexpr int kWidth = 20;
    std::string text = "[" + std::string(kWidth * tally.done / tally.total, '#');
    text.resize(kWidth + 1, '-');
    absl::StrAppend(&text, "] ", tally.done, "/", tally.total, " runs");
    if (tally.failed > 0) absl::StrAppend(&text, " | ", tally.failed, " failed");
    if (tally.seconds_left) absl::StrAppend(&text, " | ", Clock(*tally.seconds_left), " left");
    if (!tally.stage.empty()) absl::StrAppend(&text, " | ", tally.stage);
    if (text == shown_ || !line_.Due(SecondsSinceStart())) return;
    line_.Draw(text);
    shown_ = text;
  }

  void Clear() {
    line_.Clear();
    shown_.clear();
  }

 private:
  StatusLine line_;
  std::string shown_;
};

absl::Status CheckFlags() {
  if (FLAGS_output.empty()) return absl::InvalidArgumentError("experiment needs --output=FOLDER");
  if (Given("of_version") && !FLAGS_collect)
    return absl::InvalidArgumentError("--of_version needs --collect");
  if (FLAGS_collect && (FLAGS_slurm || FLAGS_retry_failed || Given("cores"))) {
    return absl::InvalidArgumentError(
        "--collect does no runs, so it takes no --slurm, --cores or --retry_failed");
  }
  if (FLAGS_slurm && Given("cores"))
    return absl::InvalidArgumentError("give --slurm or --cores, not both");
  return Given("cores") ? CheckRange("cores", FLAGS_cores, 1, 4096) : absl::OkStatus();
}

absl::StatusOr<std::string> ChooseVersion() {
  ASSIGN_OR_RETURN(const std::string own, experiment::ThisVersion(kRelease));
  const std::vector<std::string> found = experiment::VersionsIn(FLAGS_output);
  if (Given("of_version")) {
    if (std::ranges::count(found, FLAGS_of_version) != 0) return FLAGS_of_version;
    return absl::NotFoundError(FLAGS_output + ": " +
                               UnknownName("version", FLAGS_of_version, found));
  }
  if (found.empty() || std::ranges::count(found, own) != 0) return own;
  const std::string others =
      absl::StrCat(FLAGS_output, " holds runs of another build (", absl::StrJoin(found, ", "), ")");
  if (!FLAGS_collect) {
    Tell(others + ". They are kept, but do not count for this one.");
    return own;
  }
  if (found.size() > 1)
    return absl::InvalidArgumentError(others + "; choose one with --of_version");
  Tell(others + ", which are the ones reported.");
  return found.front();
}

void ChooseExecutor(const experiment::Plan& plan, experiment::Runner& runner) {
  if (FLAGS_collect) return;
  if (FLAGS_slurm) {
    runner.executor = experiment::SlurmExecutor(plan.spec.slurm());
    return;
  }
  runner.cores = Given("cores") ? FLAGS_cores : Cores();
  runner.executor = experiment::LocalExecutor(runner.cores);
}

Outcome RunExperiment(const Arguments& arguments) {
  if (FLAGS_task) {
    RETURN_IF_ERROR(experiment::RunTask(arguments[0]));
    return Exit::kDone;
  }
  RETURN_IF_ERROR(CheckFlags());
  ASSIGN_OR_RETURN(const std::string version, ChooseVersion());
  ASSIGN_OR_RETURN(const experiment::Plan plan,
                   experiment::ReadPlan(arguments[0], FLAGS_data, version));
  Warn(plan.warnings);
  ProgressBar bar;
  experiment::Runner runner = {.store = experiment::Store(FLAGS_output, version),
                               .retry_failed = FLAGS_retry_failed,
                               .cancel = &CatchInterrupts(),
                               .show = [&](const experiment::Tally& tally) { bar.Show(tally); },
                               .tell =
                                   [&](const std::string& line) {
                                     bar.Clear();
                                     Tell(line);
                                   }};
  ChooseExecutor(plan, runner);
  const absl::StatusOr<experiment::Conclusion> conclusion = Conduct(plan, runner, FLAGS_output);
  bar.Clear();
  if (*runner.cancel) Tell("Interrupted: the same command carries on from here.");
  RETURN_IF_ERROR(conclusion.status());
  RETURN_IF_ERROR(Print(conclusion->text));
  return conclusion->whole ? Exit::kDone : Exit::kBadInput;
}

}  // namespace

Command ExperimentCommand() {
  return {
      .name = "experiment",
      .arguments = {"FILE.textproto"},
      .summary = "Runs methods on problems with many seeds, and compares or tunes them.",
      .flags = {{"output", "FOLDER",
                 "Gets each run, runs.csv and report.html. Runs that are there are not repeated."},
                {"data", "FOLDER"},
                {"cores", "N"},
                {"slurm"},
                {"retry_failed"},
                {"collect"},
                {"of_version", "VERSION"},
                {.name = "task", .is_internal = true}},
      .run = RunExperiment};
}

}  // namespace slotmend::cli
