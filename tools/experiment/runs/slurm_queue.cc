#include "tools/experiment/runs/slurm_queue.h"

#include <algorithm>
#include <cstdlib>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"
#include "tools/experiment/runs/child.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

using Words = std::vector<std::string>;

absl::StatusOr<std::string> Ask(const Words& words, const Words& unset_prefixes) {
  ASSIGN_OR_RETURN(const auto child, Child::Start(words, unset_prefixes));
  child->Wait();
  if (child->exit_status() == 0) return child->Output();
  const std::string output = child->Output();
  return absl::UnavailableError(output.empty() ? words[0] + " " + child->Ending() : output);
}

// As sbatch reads them: the last option counts, or else the environment.
std::string RequestedClusters(const Words& options) {
  std::set<std::string> of_environment;
  for (const char* variable : {"SBATCH_CLUSTERS", "SLURM_CLUSTERS"}) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != 0) of_environment.insert(value);
  }
  std::string clusters = absl::StrJoin(of_environment, ",");
  for (absl::string_view option : options) {
    if (absl::ConsumePrefix(&option, "--clusters=") || absl::ConsumePrefix(&option, "--cluster="))
      clusters = std::string(option);
  }
  return clusters;
}

// From "Submitted batch job 7 on cluster east", or "7;east" after --parsable.
std::string AnsweredCluster(const std::string& answer) {
  for (const std::string& line : Words(absl::StrSplit(answer, '\n'))) {
    const Words words = absl::StrSplit(line, absl::ByAnyChar(" ;"), absl::SkipEmpty());
    const bool is_parsable = words.size() == 2 && absl::StrContains(line, ';') &&
                             std::ranges::all_of(words[0], absl::ascii_isdigit);
    if (is_parsable || (line.starts_with("Submitted") && absl::StrContains(line, " on cluster ")))
      return words.back();
  }
  return "";
}

std::string WithClusters(const std::string& program, const std::string& clusters) {
  return clusters.empty() ? program : absl::StrCat(program, " --clusters=", clusters);
}

// From "ID STATE REASON". Empty for a job that runs or simply waits its turn.
std::string Delay(absl::string_view job, const std::string& clusters) {
  const Words fields = absl::StrSplit(job, absl::MaxSplits(' ', 2));
  if (fields.size() < 3 || fields[1] == "RUNNING" || fields[1] == "COMPLETING") return "";
  const std::string array = fields[0].substr(0, fields[0].find('_'));
  const std::string& reason = fields[2];
  for (const char* usual : {"None", "Priority", "Resources", "JobArrayTaskLimit"}) {
    if (reason == usual) return "";
  }
  const std::string lower = absl::AsciiStrToLower(reason);
  if (!absl::StrContains(lower, "held") && !absl::StrContains(lower, "hold"))
    return absl::StrCat("Slurm keeps job ", array, " waiting (", reason, ").");
  return absl::StrCat("Slurm holds job ", array, " (", reason, ") until ",
                      WithClusters("scontrol", clusters), " release ", array, ".");
}

}  // namespace

SlurmQueue::SlurmQueue(std::string job_name, const Words& options, std::string clusters_file)
    : job_name_(std::move(job_name)),
      clusters_file_(std::move(clusters_file)),
      requested_(RequestedClusters(options)) {
  Words saved = absl::StrSplit(ReadBytes(clusters_file_).value_or(""), '\n');
  saved.pop_back();
  clusters_.insert(saved.begin(), saved.end());
  clusters_.insert(requested_);
}

absl::StatusOr<SlurmQueue::Listing> SlurmQueue::List() const {
  Listing listing;
  for (const std::string& clusters : clusters_) {
    Words words = {"squeue", "--noheader", "--all", "--name=" + job_name_, "--format=job=%i %T %r"};
    if (!clusters.empty()) words.push_back("--clusters=" + clusters);
    // These variables filter the list, change its form, or turn to another cluster.
    const absl::StatusOr<std::string> listed = Ask(words, {"SQUEUE_", "SLURM_CLUSTERS="});
    if (!listed.ok()) {
      if (clusters == requested_) return listed.status();
      return absl::UnavailableError(absl::StrCat(listed.status().message(),
                                                 "\nIf that cluster has none of the jobs, remove ",
                                                 clusters_file_));
    }
    for (const absl::string_view line : absl::StrSplit(*listed, '\n')) {
      // The name of a cluster may come first.
      const size_t at = line.find("job=");
      if (at == line.npos) continue;
      listing.is_empty = false;
      listing.delays.insert(Delay(absl::StripAsciiWhitespace(line.substr(at + 4)), clusters));
    }
  }
  listing.delays.erase("");
  return listing;
}

absl::StatusOr<std::string> SlurmQueue::Submit(const Words& arguments) {
  // Saved first, since this process may be killed before it hears the answer.
  std::set<std::string> possible = clusters_;
  possible.insert(requested_);
  RETURN_IF_ERROR(SaveClusters(possible));
  Words words = {"sbatch"};
  words.insert(words.end(), arguments.begin(), arguments.end());
  // With this variable, sbatch would not return before the jobs end.
  ASSIGN_OR_RETURN(const std::string answer, Ask(words, {"SBATCH_WAIT="}));
  const std::string answered = AnsweredCluster(answer);
  clusters_.insert(answered.empty() ? requested_ : answered);
  RETURN_IF_ERROR(SaveClusters(clusters_));
  return answer;
}

std::string SlurmQueue::CancelCommand() const {
  return absl::StrJoin(clusters_, "; ", [&](std::string* text, const std::string& clusters) {
    absl::StrAppend(text, WithClusters("scancel", clusters), " --name=", job_name_);
  });
}

absl::Status SlurmQueue::SaveClusters(const std::set<std::string>& clusters) const {
  return WriteFile(clusters_file_, absl::StrJoin(clusters, "\n") + "\n");
}

}  // namespace slotmend::experiment
