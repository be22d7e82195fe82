#include "io/text/write_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

// Here an `int error` is an errno, or 0.
absl::Status Outcome(const std::string& path, int error) {
  if (error == 0) return absl::OkStatus();
  return {absl::ErrnoToStatusCode(error),
          absl::StrCat(path, ": cannot write it: ", std::strerror(error))};
}

// Where a path leads, after its symbolic links.
struct Target {
  fs::path path;
  int descriptor = -1;  // If it names one that we hold open.
  mode_t mode = 0;      // 0 if there is nothing yet.
  int error = 0;

  bool stream() const { return descriptor >= 0 || (mode != 0 && !S_ISREG(mode) && !S_ISDIR(mode)); }
  fs::path folder() const { return path.has_parent_path() ? path.parent_path() : "."; }
};

Target Follow(const std::string& path) {
  Target target{.path = path};
  struct stat facts = {};
  if (stat(path.c_str(), &facts) == 0) {
    target.mode = facts.st_mode;
  } else if (errno != ENOENT || path.empty()) {
    target.error = errno;
    return target;
  }
  std::error_code ignored;
  while (fs::is_symlink(target.path, ignored)) {
    // Replacing the file behind /dev/stdout would cut off whatever else is printed to it.
    if (fs::equivalent(target.folder(), "/proc/self/fd", ignored) &&
        absl::SimpleAtoi(target.path.filename().string(), &target.descriptor)) {
      if ((fcntl(target.descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) target.error = EBADF;
      return target;
    }
    target.path = target.folder() / fs::read_symlink(target.path, ignored);
  }
  if (S_ISDIR(target.mode) || !target.path.has_filename()) {
    target.error = EISDIR;
  } else if (target.mode != 0 && access(path.c_str(), W_OK) != 0) {
    target.error = errno;
  }
  return target;
}

// A closed pipe or a limit on file size is an error to report, not a signal to die of.
int WriteAll(int file, const std::string& contents) {
  sigset_t fatal;
  sigset_t before;
  sigemptyset(&fatal);
  sigaddset(&fatal, SIGPIPE);
  sigaddset(&fatal, SIGXFSZ);
  pthread_sigmask(SIG_BLOCK, &fatal, &before);
  int error = 0;
  for (size_t done = 0; done < contents.size() && error == 0;) {
    const ssize_t count = write(file, contents.data() + done, contents.size() - done);
    if (count >= 0) {
      done += count;
    } else if (errno != EINTR) {
      error = errno;
    }
  }
  const timespec no_wait = {};
  if (error != 0) sigtimedwait(&fatal, nullptr, &no_wait);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return error;
}

int WriteStream(const Target& target, const std::string& contents) {
  if (target.descriptor >= 0) {
    std::fflush(nullptr);  // What was printed earlier comes first.
    return WriteAll(target.descriptor, contents);
  }
  const int file = open(target.path.c_str(), O_WRONLY | O_CLOEXEC);
  if (file < 0) return errno;
  const int error = WriteAll(file, contents);
  close(file);
  return error;
}

// Beside the target, since a rename is atomic only within one file system. -1 on failure.
int CreateDraft(const Target& target, fs::path& draft) {
  static std::atomic<int> drafts = 0;
  while (true) {
    draft = target.folder() / absl::StrCat(".slotmend-", getpid(), "-", drafts++, ".tmp");
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0 || errno != EEXIST) return file;
  }
}

int Replace(const Target& target, const std::string& contents) {
  fs::path draft;
  const int file = CreateDraft(target, draft);
  if (file < 0) return errno;
  // Not every file system has permissions, so this may fail.
  if (target.mode != 0) fchmod(file, target.mode & 0777);
  int error = WriteAll(file, contents);
  if (error == 0 && fsync(file) != 0) error = errno;
  if (close(file) != 0 && error == 0) error = errno;
  if (error == 0 && rename(draft.c_str(), target.path.c_str()) != 0) error = errno;
  if (error != 0) unlink(draft.c_str());
  return error;
}

}  // namespace

absl::Status WriteFile(const std::string& path, const std::string& contents) {
  const Target target = Follow(path);
  if (target.error != 0) return Outcome(path, target.error);
  return Outcome(path, target.stream() ? WriteStream(target, contents) : Replace(target, contents));
}

absl::Status CheckWritable(const std::string& path) {
  const Target target = Follow(path);
  if (target.error != 0 || target.stream()) return Outcome(path, target.error);
  fs::path draft;
  const int file = CreateDraft(target, draft);
  if (file < 0) return Outcome(path, errno);
  close(file);
  unlink(draft.c_str());
  return absl::OkStatus();
}

absl::Status MakeFolder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (!error) return absl::OkStatus();
  return absl::FailedPreconditionError(absl::StrCat(path, ": cannot make it: ", error.message()));
}

bool IsStream(const std::string& path) { return Follow(path).stream(); }

}  // namespace slotmend
