#include "tools/experiment/runs/task.h"

#include <unistd.h>

#include <cmath>
#include <csignal>
#include <cstdio>

#include "absl/strings/str_cat.h"
#include "io/native/messages/message_file.h"
#include "io/report/display_text.h"
#include "io/text/write_file.h"
#include "tools/experiment/runs/child.h"
#include "tools/experiment/runs/search.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

// An exit status that no library is likely to use.
constexpr int kNotAtFault = 75;

int Search(const Store& store, const proto::ExperimentJob& job) {
  std::signal(SIGALRM, SIG_DFL);
  alarm(static_cast<unsigned>(std::ceil(job.record().budget().kill_after_seconds())));
  const absl::Status status = SearchAndSave(store, job);
  if (status.ok()) return 0;
  std::fputs(std::string(status.message()).c_str(), stderr);
  return kNotAtFault;
}

std::string FailureOf(const Child& search, const proto::ExperimentJob& job) {
  if (search.signal() == SIGALRM) {
    return absl::StrCat("was still running after ", job.record().budget().kill_after_seconds(),
                        " s");
  }
  const std::string log = search.Output();
  const std::string first_line = Harmless(log.substr(0, std::min<size_t>(log.find('\n'), 300)));
  return search.Ending() + (log.empty() ? "" : ": " + first_line);
}

}  // namespace

absl::Status RunTask(const std::string& job_file) {
  const Store store = Store::OfJobFile(job_file);
  const std::string key = std::filesystem::path(job_file).stem();
  proto::ExperimentJob job;
  const absl::Status read = ReadMessage(job_file, job).status();
  if (store.Has(key)) return absl::OkStatus();
  RETURN_IF_ERROR(read);
  if (job.record().key() != key || job.record().version() != store.version())
    return absl::InvalidArgumentError(job_file + ": this is no job that experiment has queued");
  const Claim claim = store.ClaimRun(key, /*wait=*/true);
  if (store.Has(key)) return absl::OkStatus();

  ASSIGN_OR_RETURN(const auto search, Child::Fork([&] { return Search(store, job); }));
  search->Wait();
  if (store.Has(key)) return absl::OkStatus();
  if (search->exit_status() == kNotAtFault) return absl::AbortedError(search->Output());
  if (search->signal() == SIGINT || search->signal() == SIGTERM || search->signal() == SIGHUP)
    return absl::CancelledError("a run " + search->Ending());
  job.mutable_record()->set_failure(FailureOf(*search, job));
  return store.Save(job, [&](const std::filesystem::path& folder) {
    return WriteFile(folder / "log.txt", search->Output() + "\n");
  });
}

}  // namespace slotmend::experiment
