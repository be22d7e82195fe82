// The runs of one build of the program, in a folder that many processes and machines may share. A
// run's folder appears whole, by one rename, and the first stays. So nothing depends on locks: they
// only keep work from being done twice.
#ifndef SLOTMEND_TOOLS_EXPERIMENT_RUNS_STORE_H_
#define SLOTMEND_TOOLS_EXPERIMENT_RUNS_STORE_H_

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "tools/experiment/runs/job.pb.h"

namespace slotmend::experiment {

// It stays the running program even if its file has been replaced since.
inline constexpr char kThisProgram[] = "/proc/self/exe";

// `release` and a digest of the program file, which covers every rule, strategy and compiler flag.
absl::StatusOr<std::string> ThisVersion(const std::string& release);

// Those that have a finished run in an experiment's folder.
std::vector<std::string> VersionsIn(const std::filesystem::path& output);

// Held until it is destroyed, or its process ends in any way.
class Claim {
 public:
  Claim(const std::filesystem::path& file, bool wait);
  ~Claim();
  Claim(const Claim&) = delete;
  Claim& operator=(const Claim&) = delete;

  // Never on a file system without locks.
  bool held_by_another() const { return held_by_another_; }

 private:
  int descriptor_;
  bool held_by_another_ = false;
};

class Store {
 public:
  Store(const std::filesystem::path& output, const std::string& version);
  // The one that a JobFile() belongs to.
  static Store OfJobFile(const std::filesystem::path& file);

  const std::filesystem::path& folder() const { return folder_; }
  std::string version() const { return folder_.filename(); }

  bool Has(const std::string& key) const;
  std::vector<std::string> Keys() const;
  absl::StatusOr<proto::RunRecord> Load(const std::string& key) const;
  absl::Status Remove(const std::string& key) const;

  // Named after its key, and there from Enqueue() until the run is saved.
  std::filesystem::path JobFile(const std::string& key) const;
  absl::Status Enqueue(const proto::ExperimentJob& job) const;
  Claim ClaimRun(const std::string& key, bool wait) const;

  // Saves the job's record and config, and what `add_files` writes into the folder that it is
  // given.
  absl::Status Save(
      const proto::ExperimentJob& job,
      const std::function<absl::Status(const std::filesystem::path&)>& add_files) const;

 private:
  std::filesystem::path Pending(const std::string& name) const {
    return folder_ / "pending" / name;
  }
  // A path that no other process uses.
  std::filesystem::path Draft(const std::string& key) const;

  std::filesystem::path folder_;
};

}  // namespace slotmend::experiment

#endif  // SLOTMEND_TOOLS_EXPERIMENT_RUNS_STORE_H_
