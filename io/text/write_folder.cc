#include "io/text/write_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <deque>
#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/text/fingerprint.h"
#include "io/text/read_file.h"
#include "io/text/replacement.h"
#include "io/text/unfinished.h"
#include "io/text/write_file.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

// A line for each file that an export wrote: fingerprints of the export, the path and the contents.
constexpr char kLedger[] = ".slotmend-written";
constexpr char kDraftEnding[] = ".draft";
constexpr char kUnfinishedText[] =
    "Slotmend has not finished writing this folder, so its files may be a mix of old and new.\n"
    "If it was stopped, run the same command again.\n";

// Writers of one folder take turns, where the file system has locks.
class Turn {
 public:
  explicit Turn(const fs::path& folder) : path_(folder / ".slotmend-lock") {
    while ((file_ = open(path_.c_str(), O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666)) >= 0) {
      struct stat facts = {};
      // Whoever had the turn before has removed the file that we waited on.
      if (flock(file_, LOCK_EX) != 0 || fstat(file_, &facts) != 0 || facts.st_nlink != 0) return;
      close(file_);
    }
  }
  ~Turn() {
    if (file_ < 0) return;
    unlink(path_.c_str());
    close(file_);
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;

 private:
  const fs::path path_;
  int file_ = -1;
};

void RemoveDraftsOfKilledWriters(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    const std::string name = at->path().filename();
    if (name.starts_with(".slotmend-") && name.ends_with(kDraftEnding)) unlink(at->path().c_str());
  }
}

class FolderWriter {
 public:
  FolderWriter(fs::path folder, const FolderExport& contents)
      : folder_(std::move(folder)),
        contents_(contents),
        turn_(folder_),
        old_ledger_(
            absl::StrSplit(ReadBytes(folder_ / kLedger).value_or(""), '\n', absl::SkipEmpty())),
        new_ledger_(NewLedger()) {}

  absl::StatusOr<std::vector<std::string>> Write() && {
    absl::Status status = Prepare();
    for (const fs::path& folder : FoldersToMark()) {
      if (status.ok()) status = WriteFile(folder / kUnfinishedFolderMark, kUnfinishedText);
    }
    if (!status.ok()) return status;
    status = Commit();
    if (status.ok()) return std::move(notes_);
    notes_.push_back(absl::StrCat(status.message(), "; ", folder_.string(), " is left unfinished"));
    return absl::Status(status.code(), absl::StrJoin(notes_, "\n"));
  }

 private:
  std::string LedgerLine(const std::string& name, const std::string& text) const {
    return absl::StrCat(Fingerprint(contents_.name), " ", Fingerprint(name), " ",
                        Fingerprint(text));
  }

  std::string NewLedger() const {
    std::string ledger;
    for (const std::string& line : old_ledger_) {
      if (!line.starts_with(Fingerprint(contents_.name))) absl::StrAppend(&ledger, line, "\n");
    }
    for (const auto& [name, text] : contents_.files)
      absl::StrAppend(&ledger, LedgerLine(name, text), "\n");
    return ledger;
  }

  absl::Status Prepare() {
    folders_ = {folder_};
    for (const auto& [name, text] : contents_.files)
      folders_.insert((folder_ / name).parent_path());
    for (const fs::path& folder : folders_) {
      if (absl::Status made = MakeFolder(folder); !made.ok()) return made;
      RemoveDraftsOfKilledWriters(folder);
    }
    for (const auto& [name, text] : contents_.files) {
      if (absl::Status drafted = Draft(name, text); !drafted.ok()) return drafted;
    }
    return Draft(kLedger, new_ledger_);
  }

  absl::Status Draft(const std::string& name, const std::string& text) {
    const std::string path = folder_ / name;
    // What is in the way is gone by then, and passes on nothing, least of all its links.
    auto& [own_path, replacement] = drafts_.emplace_back(
        std::piecewise_construct, std::tuple(path),
        std::forward_as_tuple(
            contents_.in_the_way.contains(name) ? WriteTarget{.path = path} : WriteTarget::Of(path),
            text));
    const WriteTarget& target = replacement.target();
    if (target.exists() && !target.stream()) {
      const auto [other, is_new] =
          linked_.emplace(std::pair(target.facts.st_dev, target.facts.st_ino), path);
      if (!is_new) {
        return absl::FailedPreconditionError(
            absl::StrCat(path, ": cannot write it: it is linked to ", other->second,
                         ", which gets other contents"));
      }
    }
    folders_.insert(target.folder());
    return WriteOutcome(path, replacement.Prepare(kDraftEnding));
  }

  // Another folder becomes a mix too if symbolic links lead to several of its files.
  std::set<fs::path> FoldersToMark() const {
    std::error_code ignored;
    std::set<fs::path> linked_into;
    std::set<fs::path> folders = {folder_};
    for (const auto& [path, replacement] : drafts_) {
      const WriteTarget& target = replacement.target();
      if (target.path == path || target.stream() ||
          fs::equivalent(target.folder(), folder_, ignored))
        continue;
      const fs::path folder = fs::canonical(target.folder(), ignored);
      if (!linked_into.insert(folder).second) folders.insert(folder);
    }
    return folders;
  }

  absl::Status Commit() {
    // These first: where names ignore case, Lab.ics is the file that lab.ics replaces.
    for (const auto* names : {&contents_.outdated, &contents_.in_the_way}) {
      for (const std::string& name : *names) {
        if (const int error = Clear(name)) return WriteOutcome(folder_ / name, error);
      }
    }
    for (const auto step : {&Replacement::Begin, &Replacement::Finish}) {
      for (auto& [path, replacement] : drafts_) {
        if (const int error = (replacement.*step)()) return WriteOutcome(path, error);
      }
    }
    for (const fs::path& folder : folders_) {
      if (const int error = SyncFolder(folder)) return WriteOutcome(folder, error);
    }
    for (const fs::path& folder : FoldersToMark()) {
      const fs::path mark = folder / kUnfinishedFolderMark;
      if (const int error = unlink(mark.c_str()) == 0 ? SyncFolder(folder) : errno)
        return WriteOutcome(mark, error);
    }
    return absl::OkStatus();
  }

  int Clear(const std::string& name) {
    const fs::path path = folder_ / name;
    std::error_code ignored;
    if (!fs::exists(fs::symlink_status(path, ignored))) return 0;
    folders_.insert(path.parent_path());
    if (fs::is_regular_file(path, ignored) &&
        old_ledger_.contains(LedgerLine(name, ReadBytes(path).value_or("")))) {
      if (unlink(path.c_str()) != 0) return errno;
      notes_.push_back(absl::StrCat("Removed ", path.string(),
                                    ", which this export wrote earlier and no longer needs."));
    } else if (contents_.in_the_way.contains(name)) {
      std::string aside = path.string() + ".bak";
      for (int copy = 2; fs::exists(fs::symlink_status(aside, ignored)); ++copy)
        aside = absl::StrCat(path.string(), ".", copy, ".bak");
      if (rename(path.c_str(), aside.c_str()) != 0) return errno;
      notes_.push_back(absl::StrCat("Renamed ", path.string(), " to ", aside,
                                    ": it was in the way, and this export did not write it."));
    } else {
      notes_.push_back(absl::StrCat("Left ", path.string(),
                                    ", which may be out of date: this export did not write it."));
    }
    return 0;
  }

  const fs::path folder_;
  const FolderExport& contents_;
  const Turn turn_;
  const std::set<std::string> old_ledger_;
  const std::string new_ledger_;
  // Each with the path as the user knows it.
  std::deque<std::pair<std::string, Replacement>> drafts_;
  std::map<std::pair<dev_t, ino_t>, std::string> linked_;
  // Those in which names change.
  std::set<fs::path> folders_;
  std::vector<std::string> notes_;
};

}  // namespace

absl::StatusOr<std::vector<std::string>> WriteFolder(const std::string& folder,
                                                     const FolderExport& contents) {
  if (absl::Status made = MakeFolder(folder); !made.ok()) return made;
  return FolderWriter(folder, contents).Write();
}

}  // namespace slotmend
