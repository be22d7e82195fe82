// Where a path leads, and the plain ways of writing there. Here an `int` result is an errno, or 0.
#ifndef SLOTMEND_IO_TEXT_WRITE_TARGET_H_
#define SLOTMEND_IO_TEXT_WRITE_TARGET_H_

#include <sys/stat.h>

#include <filesystem>
#include <string>
#include <string_view>

#include "absl/status/status.h"

namespace slotmend {

struct WriteTarget {
  // After the symbolic links of `path`.
  static WriteTarget Of(const std::string& path);

  bool exists() const { return facts.st_mode != 0; }
  bool stream() const {
    return descriptor >= 0 || (exists() && !S_ISREG(facts.st_mode) && !S_ISDIR(facts.st_mode));
  }
  std::filesystem::path folder() const { return path.has_parent_path() ? path.parent_path() : "."; }

  std::filesystem::path path;
  int descriptor = -1;  // If it names one that we hold open.
  struct stat facts = {};
  int error = 0;  // Why it cannot be written.
};

// A closed pipe or a limit on file size is an error to report, not a signal to die of.
int WriteAll(int file, std::string_view contents);
int WriteStream(const WriteTarget& target, std::string_view contents);

// Makes the names in a folder last through a power cut, where the file system can.
int SyncFolder(const std::filesystem::path& folder);

// "path: cannot write it: cause", or OK for 0.
absl::Status WriteOutcome(const std::string& path, int error);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_WRITE_TARGET_H_
