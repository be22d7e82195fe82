#include "tools/experiment/runs/store.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <random>
#include <sstream>

#include "absl/strings/str_cat.h"
#include "io/native/messages/message_file.h"
#include "io/text/write_file.h"
#include "io/text/write_target.h"
#include "tools/experiment/plan/digest.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

namespace fs = std::filesystem;

constexpr char kRecordFile[] = "run.textproto";

std::vector<std::string> NamesIn(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; at != end; at.increment(error))
    names.push_back(at->path().filename());
  std::ranges::sort(names);
  return names;
}

absl::Status Failure(const fs::path& path, const char* verb, const std::error_code& error) {
  return absl::UnavailableError(
      absl::StrCat(path.string(), ": cannot ", verb, " it: ", error.message()));
}

}  // namespace

absl::StatusOr<std::string> ThisVersion(const std::string& release) {
  std::ifstream program(kThisProgram, std::ios::binary);
  std::ostringstream bytes;
  if (!(bytes << program.rdbuf()))
    return absl::UnavailableError(absl::StrCat(kThisProgram, ": cannot read the program itself"));
  return release + "-" + Digest(std::move(bytes).str());
}

std::vector<std::string> VersionsIn(const fs::path& output) {
  std::vector<std::string> versions = NamesIn(output / "runs");
  std::erase_if(versions,
                [&](const std::string& version) { return Store(output, version).Keys().empty(); });
  return versions;
}

Claim::Claim(const fs::path& file, bool wait)
    : descriptor_(open(file.c_str(), O_RDWR | O_CLOEXEC | (wait ? O_CREAT : 0), 0666)) {
  if (descriptor_ < 0) return;
  held_by_another_ =
      flock(descriptor_, LOCK_EX | (wait ? 0 : LOCK_NB)) != 0 && errno == EWOULDBLOCK;
}

Claim::~Claim() {
  if (descriptor_ >= 0) close(descriptor_);
}

Store::Store(const fs::path& output, const std::string& version)
    : folder_(output / "runs" / version) {}

Store Store::OfJobFile(const fs::path& file) {
  const fs::path folder = fs::absolute(file).lexically_normal().parent_path().parent_path();
  return {folder.parent_path().parent_path(), folder.filename()};
}

bool Store::Has(const std::string& key) const {
  std::error_code ignored;
  return fs::exists(folder_ / key, ignored);
}

std::vector<std::string> Store::Keys() const {
  std::vector<std::string> keys = NamesIn(folder_);
  std::erase_if(keys, [](const std::string& name) {
    return name.find_first_not_of("0123456789abcdef") != name.npos;
  });
  return keys;
}

absl::StatusOr<proto::RunRecord> Store::Load(const std::string& key) const {
  const std::string path = folder_ / key / kRecordFile;
  proto::RunRecord record;
  absl::Status status = ReadMessage(path, record).status();
  if (status.ok() && record.key() != key)
    status = absl::DataLossError(path + ": this is cut short, or the record of another run");
  if (status.ok()) return record;
  return absl::Status(
      status.code(),
      absl::StrCat(status.message(), "\nTo do this run again, remove ", (folder_ / key).string()));
}

absl::Status Store::Remove(const std::string& key) const {
  const fs::path draft = Draft(key);
  RETURN_IF_ERROR(MakeFolder(draft.parent_path()));
  std::error_code error;
  fs::rename(folder_ / key, draft, error);
  if (error && Has(key)) return Failure(folder_ / key, "remove", error);
  fs::remove_all(draft, error);
  return absl::OkStatus();
}

fs::path Store::JobFile(const std::string& key) const { return Pending(key + ".binpb"); }

absl::Status Store::Enqueue(const proto::ExperimentJob& job) const {
  const fs::path file = JobFile(job.record().key());
  RETURN_IF_ERROR(MakeFolder(file.parent_path()));
  return WriteMessage(job, file);
}

Claim Store::ClaimRun(const std::string& key, bool wait) const {
  return {Pending(key + ".lock"), wait};
}

absl::Status Store::Save(const proto::ExperimentJob& job,
                         const std::function<absl::Status(const fs::path&)>& add_files) const {
  const std::string& key = job.record().key();
  const fs::path draft = Draft(key);
  std::error_code error;
  const absl::Status saved = [&] {
    RETURN_IF_ERROR(MakeFolder(draft));
    RETURN_IF_ERROR(WriteMessage(job.record(), draft / kRecordFile));
    RETURN_IF_ERROR(WriteMessage(job.config(), draft / "config.textproto"));
    RETURN_IF_ERROR(add_files(draft));
    fs::rename(draft, folder_ / key, error);
    if (error && !Has(key)) return Failure(folder_ / key, "write", error);
    return WriteOutcome(folder_, SyncFolder(folder_));
  }();
  fs::remove_all(draft, error);
  RETURN_IF_ERROR(saved);
  fs::remove(JobFile(key), error);
  fs::remove(Pending(key + ".lock"), error);
  return absl::OkStatus();
}

fs::path Store::Draft(const std::string& key) const {
  std::random_device random;
  return Pending(absl::StrCat(key, ".", absl::Hex(random()), absl::Hex(random())));
}

}  // namespace slotmend::experiment
