#include <unistd.h>

#include <cmath>
#include <list>
#include <map>
#include <optional>
#include <set>
#include <thread>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "io/text/write_file.h"
#include "model/counted.h"
#include "tools/experiment/plan/digest.h"
#include "tools/experiment/runs/executor.h"
#include "tools/experiment/runs/slurm_queue.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

namespace fs = std::filesystem;
using Batch = std::vector<const proto::ExperimentJob*>;

// Always the same, so that no text of a user's is ever read by a shell.
constexpr char kScript[] = R"script(#!/bin/sh
# One task of an experiment. $1 is the folder of the runs, and $2 has a line of keys for each task.
cd "$1" || exit 1
status=0
for key in $(sed -n "${SLURM_ARRAY_TASK_ID}p" "$2"); do
  slurm/slotmend experiment --task "pending/$key.binpb" || status=1
done
exit "$status"
)script";

// The nodes run this very build, whatever is installed or rebuilt while the jobs wait.
absl::Status CopyProgram(const fs::path& copy) {
  std::error_code error;
  if (fs::exists(copy, error)) return absl::OkStatus();
  const fs::path draft = absl::StrCat(copy.string(), ".", getpid());
  fs::copy_file(kThisProgram, draft, fs::copy_options::overwrite_existing, error);
  if (!error) fs::rename(draft, copy, error);
  if (!error) return absl::OkStatus();
  return absl::UnavailableError(copy.string() + ": cannot write it: " + error.message());
}

// Enough for all its runs, one of which may hang. 0 if a run has no limit in time.
int64_t MinutesFor(const Batch& task) {
  double seconds = 0;
  double hang = 0;
  for (const proto::ExperimentJob* job : task) {
    const proto::Experiment::Budget& budget = job->record().budget();
    if (budget.seconds() == 0) return 0;
    seconds += budget.seconds() + 5;
    hang = std::max(hang, budget.kill_after_seconds() - budget.seconds());
  }
  return std::llround(std::ceil((seconds + hang) / 60));
}

class SlurmArrays {
 public:
  SlurmArrays(const proto::Experiment::Slurm& settings, const Store& store, const Watcher& watcher)
      : settings_(settings), store_(store), watcher_(watcher) {}

  absl::Status Run(const Jobs& jobs) {
    RETURN_IF_ERROR(MakeFolder(store_.folder() / "slurm"));
    std::error_code ignored;
    folder_ = fs::canonical(store_.folder(), ignored);
    if (absl::StrContains(folder_.string(), '\\'))
      return absl::InvalidArgumentError(folder_.string() +
                                        ": Slurm cannot log to a path with a backslash");
    // Every job over this folder has this name, so that a later process finds them.
    queue_.emplace("slotmend-" + Digest(folder_.string()),
                   std::vector(settings_.options().begin(), settings_.options().end()),
                   folder_ / "slurm/clusters.txt");
    for (const proto::ExperimentJob& job : jobs) missing_.push_back(&job);

    ASSIGN_OR_RETURN(const bool earlier, AnyInQueue());
    if (earlier) {
      watcher_.tell("Waiting for the jobs called " + queue_->job_name() + " that Slurm still has.");
      RETURN_IF_ERROR(Await());
    }
    NoteSaved();
    if (!missing_.empty() && watcher_.carry_on()) {
      RETURN_IF_ERROR(SubmitAll());
      RETURN_IF_ERROR(Await());
    }
    if (missing_.empty()) return absl::OkStatus();
    watcher_.tell(watcher_.carry_on()
                      ? "Slurm's jobs ended early; their logs are in " +
                            (folder_ / "slurm").string()
                      : "The jobs go on; " + queue_->CancelCommand() + " stops them.");
    return absl::OkStatus();
  }

 private:
  // Also tells why jobs wait, once for each reason.
  absl::StatusOr<bool> AnyInQueue() {
    ASSIGN_OR_RETURN(const SlurmQueue::Listing listing, queue_->List());
    for (const std::string& delay : listing.delays) {
      if (delays_told_.insert(delay).second) watcher_.tell(delay);
    }
    return !listing.is_empty;
  }

  // One listing is far kinder to a shared file system than a look for each run.
  void NoteSaved() {
    const std::vector<std::string> keys = store_.Keys();
    std::erase_if(missing_, [&](const proto::ExperimentJob* job) {
      const bool saved = std::ranges::binary_search(keys, job->record().key());
      if (saved) watcher_.saved(*job);
      return saved;
    });
  }

  // Until nothing is missing, or nothing is queued. Slurm is asked ever less often.
  absl::Status Await() {
    constexpr int kTicksASecond = 5;
    constexpr int kMostFailures = 20;
    int failures = 0;
    int empty_answers = 0;
    for (int tick = 1, next_question = 0; !missing_.empty() && watcher_.carry_on(); ++tick) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1000 / kTicksASecond));
      if (tick % kTicksASecond != 0) continue;
      NoteSaved();
      if (tick < next_question) continue;
      next_question = tick + std::min(tick / 4, 30 * kTicksASecond);
      const absl::StatusOr<bool> queued = AnyInQueue();
      failures = queued.ok() ? 0 : failures + 1;
      if (failures == kMostFailures) return queued.status();
      // The second answer leaves a shared file system time to show the last results.
      empty_answers = queued.value_or(true) ? 0 : empty_answers + 1;
      if (empty_answers == 2) break;
    }
    return absl::OkStatus();
  }

  // An array for each number of threads, since all its tasks get the same processors.
  absl::Status SubmitAll() {
    queue_->ForgetClusters();
    RETURN_IF_ERROR(CopyProgram(folder_ / "slurm/slotmend"));
    RETURN_IF_ERROR(WriteFile(folder_ / "slurm/task.sh", kScript));
    std::map<int, Batch> by_threads;
    for (const proto::ExperimentJob* job : missing_) {
      RETURN_IF_ERROR(store_.Enqueue(*job));
      by_threads[job->record().budget().threads()].push_back(job);
    }
    for (const auto& [threads, jobs] : by_threads) RETURN_IF_ERROR(Submit(jobs, threads));
    return absl::OkStatus();
  }

  absl::Status Submit(const Batch& jobs, int threads) {
    std::vector<Batch> tasks(std::min<size_t>(jobs.size(), settings_.most_tasks()));
    for (size_t i = 0; i < jobs.size(); ++i) tasks[i % tasks.size()].push_back(jobs[i]);
    std::string keys;
    std::vector<int64_t> minutes;
    for (const Batch& task : tasks) {
      for (const proto::ExperimentJob* job : task) absl::StrAppend(&keys, job->record().key(), " ");
      keys.back() = '\n';
      minutes.push_back(MinutesFor(task));
    }
    const std::string list = "slurm/" + Digest(keys) + ".txt";
    RETURN_IF_ERROR(WriteFile(folder_ / list, keys));

    const std::string logs =
        absl::StrReplaceAll(folder_.string(), {{"%", "%%"}}) + "/slurm/%A_%a.log";
    // The last of two options wins: the user's may change the time, but not what the tasks rely on.
    std::vector<std::string> words;
    if (std::ranges::min(minutes) > 0)
      words.push_back(absl::StrCat("--time=", std::ranges::max(minutes)));
    words.insert(words.end(), settings_.options().begin(), settings_.options().end());
    const int at_once = settings_.most_at_once();
    words.insert(words.end(), {"--ntasks=1", absl::StrCat("--cpus-per-task=", threads),
                               "--job-name=" + queue_->job_name(),
                               absl::StrCat("--array=1-", tasks.size(),
                                            at_once > 0 ? absl::StrCat("%", at_once) : ""),
                               "--chdir=" + folder_.string(), "--output=" + logs,
                               folder_ / "slurm/task.sh", folder_, list});
    ASSIGN_OR_RETURN(const std::string answer, queue_->Submit(words));
    watcher_.tell(absl::StrCat(answer, ": ", Counted(jobs.size(), "run"), " in ",
                               Counted(tasks.size(), "task"), "."));
    return absl::OkStatus();
  }

  const proto::Experiment::Slurm& settings_;
  const Store& store_;
  const Watcher& watcher_;
  fs::path folder_;
  std::optional<SlurmQueue> queue_;
  std::set<std::string> delays_told_;
  std::list<const proto::ExperimentJob*> missing_;
};

}  // namespace

Executor SlurmExecutor(proto::Experiment::Slurm settings) {
  return [settings = std::move(settings)](const Store& store, const Jobs& jobs,
                                          const Watcher& watcher) {
    return SlurmArrays(settings, store, watcher).Run(jobs);
  };
}

}  // namespace slotmend::experiment
