#include "io/text/write_target.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"

namespace slotmend {

namespace fs = std::filesystem;

WriteTarget WriteTarget::Of(const std::string& path) {
  WriteTarget target{.path = path};
  if (stat(path.c_str(), &target.facts) != 0 && (errno != ENOENT || path.empty())) {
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
  if (S_ISDIR(target.facts.st_mode) || !target.path.has_filename()) {
    target.error = EISDIR;
  } else if (target.exists() && access(path.c_str(), W_OK) != 0) {
    target.error = errno;
  }
  return target;
}

int WriteAll(int file, std::string_view contents) {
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

int WriteStream(const WriteTarget& target, std::string_view contents) {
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

int SyncFolder(const fs::path& folder) {
  const int file = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // One may be allowed to write into a folder, but not to read it.
  if (file < 0) return 0;
  const int error = fsync(file) == 0 ? 0 : errno;
  close(file);
  return error == EIO || error == ENOSPC || error == EDQUOT ? error : 0;
}

absl::Status WriteOutcome(const std::string& path, int error) {
  if (error == 0) return absl::OkStatus();
  return {absl::ErrnoToStatusCode(error),
          absl::StrCat(path, ": cannot write it: ", std::strerror(error))};
}

}  // namespace slotmend
