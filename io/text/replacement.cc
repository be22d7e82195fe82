#include "io/text/replacement.h"

#include <fcntl.h>
#include <linux/limits.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "io/text/fingerprint.h"
#include "io/text/unfinished.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

// Access control lists are among them.
void CopyAttributes(const fs::path& from, int to) {
  // The draft may have inherited one from its folder.
  fremovexattr(to, "system.posix_acl_access");
  std::string names(XATTR_LIST_MAX, 0);
  names.resize(std::max<ssize_t>(0, listxattr(from.c_str(), names.data(), names.size())));
  std::string value(XATTR_SIZE_MAX, 0);
  for (size_t at = 0; at < names.size(); at += std::strlen(&names[at]) + 1) {
    const ssize_t size = getxattr(from.c_str(), &names[at], value.data(), value.size());
    if (size >= 0) fsetxattr(to, &names[at], value.data(), size, 0);
  }
}

// As far as we may, and the file system has such things. False if the owner or group differs.
bool Imitate(const WriteTarget& old, int draft) {
  const bool is_owned_alike = fchown(draft, old.facts.st_uid, old.facts.st_gid) == 0;
  if (!is_owned_alike) std::ignore = fchown(draft, -1, old.facts.st_gid);
  CopyAttributes(old.path, draft);
  fchmod(draft, old.facts.st_mode & ALLPERMS);
  return is_owned_alike;
}

int WriteAt(int file, size_t offset, std::string_view bytes) {
  if (lseek(file, static_cast<off_t>(offset), SEEK_SET) < 0) return errno;
  if (const int error = WriteAll(file, bytes)) return error;
  return fsync(file) == 0 ? 0 : errno;
}

// `write` takes its descriptor.
template <typename Write>
int InPlace(const fs::path& path, const Write& write) {
  const int file = open(path.c_str(), O_WRONLY | O_NOFOLLOW | O_CLOEXEC);
  if (file < 0) return errno;
  const int error = write(file);
  close(file);
  return error;
}

}  // namespace

Replacement::~Replacement() {
  if (!draft_.empty()) unlink(draft_.c_str());
}

int Replacement::Prepare(const char* ending) {
  if (target_.error != 0 || target_.stream()) return target_.error;
  static std::atomic<int> drafts = 0;
  int file = -1;
  while (file < 0) {
    // Beside the target, since a rename is atomic only within one file system.
    const fs::path path =
        target_.folder() / absl::StrCat(".slotmend-", getpid(), "-", drafts++, ending);
    file =
        open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, target_.exists() ? 0600 : 0666);
    if (file < 0 && errno != EEXIST) return errno;
    if (file >= 0) draft_ = path;
  }
  int error = WriteAll(file, contents_);
  if (target_.exists()) has_other_owner_ = !Imitate(target_, file);
  if (error == 0 && fsync(file) != 0) error = errno;
  if (close(file) != 0 && error == 0) error = errno;
  return error;
}

// Only the old file itself has its hard links, and an owner whom we cannot give a file to. If it is
// needed, returns a path to it: if possible a second name, so that the draft can stand in for it.
fs::path Replacement::ReachOldFile() const {
  fs::path second_name =
      target_.folder() /
      absl::StrCat(".slotmend-", Fingerprint(target_.path.filename().string()), ".link");
  if (struct stat left = {}; lstat(second_name.c_str(), &left) == 0) {
    // An earlier writer was killed, and this still leads to the other links.
    if (S_ISREG(left.st_mode) && left.st_nlink > 1 && target_.facts.st_nlink == 1 &&
        left.st_uid == target_.facts.st_uid) {
      return second_name;
    }
    unlink(second_name.c_str());
  }
  const bool is_linked = target_.facts.st_nlink > 1;
  if (!is_linked && !has_other_owner_) return {};
  if (link(target_.path.c_str(), second_name.c_str()) == 0) return second_name;
  return is_linked ? target_.path : fs::path();
}

int Replacement::RenameDraft() {
  if (rename(draft_.c_str(), target_.path.c_str()) != 0) return errno;
  draft_.clear();
  return 0;
}

int Replacement::Begin() {
  if (!target_.stream()) old_file_ = ReachOldFile();
  if (old_file_.empty()) return 0;
  if (old_file_ != target_.path) {
    if (const int error = RenameDraft()) {
      unlink(old_file_.c_str());
      return error;
    }
    if (const int error = SyncFolder(target_.folder())) return error;
  }
  return InPlace(old_file_, [](int file) { return WriteAt(file, 0, kUnfinishedFileMark); });
}

int Replacement::Finish() {
  if (target_.stream()) return WriteStream(target_, contents_);
  if (old_file_.empty()) return RenameDraft();
  const size_t head = std::min(kUnfinishedFileMark.size(), contents_.size());
  const int error = InPlace(old_file_, [&](int file) {
    if (ftruncate(file, static_cast<off_t>(contents_.size())) != 0) return errno;
    const int of_tail = WriteAt(file, head, contents_.substr(head));
    return of_tail != 0 ? of_tail : WriteAt(file, 0, contents_.substr(0, head));
  });
  if (error != 0) return error;
  return rename(old_file_.c_str(), target_.path.c_str()) == 0 ? 0 : errno;
}

}  // namespace slotmend
