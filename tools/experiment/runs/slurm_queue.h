// Slurm's own programs, for the jobs of one name, on whichever clusters they went to.
#ifndef SLOTMEND_TOOLS_EXPERIMENT_RUNS_SLURM_QUEUE_H_
#define SLOTMEND_TOOLS_EXPERIMENT_RUNS_SLURM_QUEUE_H_

#include <set>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend::experiment {

class SlurmQueue {
 public:
  struct Listing {
    bool is_empty = true;
    // A sentence for each job that waits for something other than its turn.
    std::set<std::string> delays;
  };

  // `options` are the user's for sbatch. `clusters_file` tells a later process where the jobs went,
  // since its options and environment may be others.
  SlurmQueue(std::string job_name, const std::vector<std::string>& options,
             std::string clusters_file);

  const std::string& job_name() const { return job_name_; }
  absl::StatusOr<Listing> List() const;
  // For when no job is left.
  void ForgetClusters() { clusters_.clear(); }
  // Returns what sbatch answers.
  absl::StatusOr<std::string> Submit(const std::vector<std::string>& arguments);
  // What the user types to stop the jobs.
  std::string CancelCommand() const;

 private:
  absl::Status SaveClusters(const std::set<std::string>& clusters) const;

  const std::string job_name_;
  const std::string clusters_file_;
  // Here and below, a value of --clusters, or empty for this machine's own cluster.
  const std::string requested_;
  // Where there may be jobs.
  std::set<std::string> clusters_;
};

}  // namespace slotmend::experiment

#endif  // SLOTMEND_TOOLS_EXPERIMENT_RUNS_SLURM_QUEUE_H_
