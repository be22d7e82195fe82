#include "tools/experiment/runs/runner.h"

#include <chrono>
#include <set>

#include "absl/strings/str_cat.h"
#include "model/counted.h"
#include "model/limits.h"
#include "model/names.h"
#include "tools/experiment/runs/time_left.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

proto::ExperimentJob JobOf(const Run& run, const std::string& version) {
  proto::ExperimentJob job;
  job.set_problem_path(run.problem->path);
  job.set_encoding(run.problem->encoding);
  *job.mutable_config() = run.config->config;
  job.mutable_config()->set_name(run.config->name);
  job.mutable_config()->set_format_version(kFormatVersion);
  proto::RunRecord& record = *job.mutable_record();
  record.set_format_version(kFormatVersion);
  record.set_version(version);
  record.set_problem(run.problem->name);
  record.set_problem_digest(run.problem->digest);
  record.set_formulation(run.problem->formulation);
  *record.mutable_budget() = *run.budget;
  record.set_seed(run.seed);
  record.set_key(run.Key());
  return job;
}

absl::Status LoadRecords(const Store& store, std::vector<Run>& runs) {
  for (Run& run : runs) {
    const std::string key = run.Key();
    if (run.record || !store.Has(key)) continue;
    ASSIGN_OR_RETURN(run.record, store.Load(key));
  }
  return absl::OkStatus();
}

// Seed by seed, so that an experiment that is stopped early can already be compared.
Jobs MissingJobs(const std::vector<Run>& runs, const std::string& version) {
  Jobs jobs;
  std::set<std::string> keys;
  for (const Run& run : runs) {
    if (!run.record && keys.insert(run.Key()).second) jobs.push_back(JobOf(run, version));
  }
  std::ranges::stable_sort(jobs, {}, [](const auto& job) { return job.record().seed(); });
  return jobs;
}

absl::Status Execute(const Runner& runner, const Jobs& jobs, Tally tally) {
  const auto start = std::chrono::steady_clock::now();
  const auto seconds = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  TimeLeft time_left(runner.cores);
  for (const proto::ExperimentJob& job : jobs) time_left.Expect(job.record().budget());
  std::set<std::string> remarks_told;
  const auto saved = [&](const proto::ExperimentJob& job) {
    ++tally.done;
    time_left.Ended(job.record().budget(), seconds());
    const absl::StatusOr<proto::RunRecord> record = runner.store.Load(job.record().key());
    if (!record.ok()) return;
    const std::string run = absl::StrCat("warning: ", Quoted(job.config().name()), " on ",
                                         Quoted(record->problem()), " with seed ", record->seed());
    for (const std::string& remark : record->remarks()) {
      if (remarks_told.insert(remark).second) runner.tell(absl::StrCat(run, ": ", remark));
    }
    if (record->failure().empty()) return;
    ++tally.failed;
    runner.tell(absl::StrCat(run, " ", record->failure()));
  };
  const auto carry_on = [&] {
    tally.seconds_left = time_left.At(seconds());
    runner.show(tally);
    return !*runner.cancel;
  };
  return runner.executor(runner.store, jobs, {saved, carry_on, runner.tell});
}

}  // namespace

absl::Status Runner::Complete(const std::string& stage, std::vector<Run>& runs) const {
  RETURN_IF_ERROR(LoadRecords(store, runs));
  if (!executor || *cancel) return absl::OkStatus();
  for (Run& run : runs) {
    if (!retry_failed || !run.failed()) continue;
    RETURN_IF_ERROR(store.Remove(run.Key()));
    run.record.reset();
  }
  const Jobs jobs = MissingJobs(runs, store.version());
  Tally tally = {.stage = stage};
  std::set<std::string> keys;
  for (const Run& run : runs) {
    if (!keys.insert(run.Key()).second) continue;
    ++tally.total;
    tally.done += run.record.has_value();
    tally.failed += run.failed();
  }
  tell(absl::StrCat(stage, stage.empty() ? "" : ": ", Counted(tally.total, "run"), ", ",
                    jobs.size(), " to do."));
  if (jobs.empty()) return absl::OkStatus();
  RETURN_IF_ERROR(Execute(*this, jobs, tally));
  return LoadRecords(store, runs);
}

}  // namespace slotmend::experiment
