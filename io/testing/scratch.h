// Files for tests.
#ifndef SLOTMEND_IO_TESTING_SCRATCH_H_
#define SLOTMEND_IO_TESTING_SCRATCH_H_

#include <string>

#include "absl/status/status.h"

namespace slotmend {

// A new, empty folder, removed again with this object.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::string Path(const std::string& name) const { return folder_ + name; }
  // Returns its path.
  std::string Write(const std::string& name, const std::string& contents) const;

  // With this folder left out of paths.
  std::string Short(const std::string& message) const;
  std::string Short(const absl::Status& status) const;

 private:
  std::string folder_;
};

// The file must exist.
std::string Contents(const std::string& path);

// With the first `from`, which must be there, replaced.
std::string Edited(std::string text, const std::string& from, const std::string& to);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TESTING_SCRATCH_H_
