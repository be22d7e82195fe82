#include "io/text/write_file.h"

#include <filesystem>
#include <vector>

#include "absl/strings/str_cat.h"
#include "io/text/replacement.h"

namespace slotmend {

namespace fs = std::filesystem;

absl::Status WriteFile(const std::string& path, const std::string& contents) {
  Replacement replacement(WriteTarget::Of(path), contents);
  int error = replacement.Prepare();
  if (error == 0) error = replacement.Begin();
  if (error == 0) error = replacement.Finish();
  if (error == 0 && !replacement.target().stream())
    error = SyncFolder(replacement.target().folder());
  return WriteOutcome(path, error);
}

absl::Status CheckWritable(const std::string& path) {
  return WriteOutcome(path, Replacement(WriteTarget::Of(path), "").Prepare());
}

absl::Status MakeFolder(const std::string& path) {
  std::error_code error;
  fs::path existing = fs::absolute(path, error);
  std::vector<fs::path> parents;
  while (!fs::exists(existing, error) && existing.has_relative_path())
    existing = parents.emplace_back(existing.parent_path());
  fs::create_directories(path, error);
  for (const fs::path& parent : parents) {
    if (!error) error.assign(SyncFolder(parent), std::generic_category());
  }
  if (!error) return absl::OkStatus();
  return absl::FailedPreconditionError(absl::StrCat(path, ": cannot make it: ", error.message()));
}

bool IsStream(const std::string& path) { return WriteTarget::Of(path).stream(); }

}  // namespace slotmend
