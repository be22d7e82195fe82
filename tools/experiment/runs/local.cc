#include <list>
#include <set>
#include <thread>

#include "tools/experiment/runs/child.h"
#include "tools/experiment/runs/executor.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

class LocalPool {
 public:
  LocalPool(int cores, const Store& store, const Watcher& watcher)
      : cores_(cores), free_cores_(cores), store_(store), watcher_(watcher) {}

  absl::Status Run(const Jobs& jobs) {
    for (const proto::ExperimentJob& job : jobs) waiting_.push_back(&job);
    while (!(waiting_.empty() && running_.empty()) && watcher_.carry_on()) {
      std::erase_if(running_, [&](const Running& task) { return Collect(task); });
      RETURN_IF_ERROR(StartWhatFits());
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return absl::OkStatus();
  }

 private:
  struct Running {
    const proto::ExperimentJob* job;
    std::unique_ptr<Child> process;
  };

  int CoresFor(const proto::ExperimentJob& job) const {
    return std::min(cores_, job.record().budget().threads());
  }

  // In order, but for those that another process is doing.
  absl::Status StartWhatFits() {
    for (auto next = waiting_.begin(); next != waiting_.end() && CoresFor(**next) <= free_cores_;) {
      const proto::ExperimentJob& job = **next;
      const std::string& key = job.record().key();
      if (store_.ClaimRun(key, /*wait=*/false).held_by_another()) {
        ++next;
        continue;
      }
      next = waiting_.erase(next);
      if (store_.Has(key)) {
        watcher_.saved(job);
        continue;
      }
      RETURN_IF_ERROR(store_.Enqueue(job));
      ASSIGN_OR_RETURN(auto process, Child::Start({kThisProgram, "experiment", "--task", "--",
                                                   store_.JobFile(key)}));
      running_.push_back({&job, std::move(process)});
      free_cores_ -= CoresFor(job);
    }
    return absl::OkStatus();
  }

  bool Collect(const Running& task) {
    if (!task.process->HasEnded()) return false;
    free_cores_ += CoresFor(*task.job);
    if (store_.Has(task.job->record().key())) {
      watcher_.saved(*task.job);
    } else if (watcher_.carry_on()) {
      std::string cause = task.process->Output();
      if (cause.empty()) cause = "a task " + task.process->Ending();
      if (told_.insert(cause).second) watcher_.tell(cause);
    }
    return true;
  }

  int cores_;
  int free_cores_;
  const Store& store_;
  const Watcher& watcher_;
  std::list<const proto::ExperimentJob*> waiting_;
  std::list<Running> running_;
  std::set<std::string> told_;
};

}  // namespace

Executor LocalExecutor(int cores) {
  return [cores](const Store& store, const Jobs& jobs, const Watcher& watcher) {
    return LocalPool(cores, store, watcher).Run(jobs);
  };
}

}  // namespace slotmend::experiment
