// New contents for one file, in steps: whatever is likely to fail comes before any change.
#ifndef SLOTMEND_IO_TEXT_REPLACEMENT_H_
#define SLOTMEND_IO_TEXT_REPLACEMENT_H_

#include <filesystem>
#include <string_view>
#include <utility>

#include "io/text/write_target.h"

namespace slotmend {

// An `int` result is an errno, or 0.
class Replacement {
 public:
  // `contents` must outlive it.
  Replacement(WriteTarget target, std::string_view contents)
      : target_(std::move(target)), contents_(contents) {}
  ~Replacement();
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;

  const WriteTarget& target() const { return target_; }

  // Writes a draft named ".slotmend-...`ending`" beside the target.
  int Prepare(const char* ending = ".tmp");
  // If the old file itself must take the contents, marks it as unfinished. Whoever reads it through
  // another hard link then finds no mix, also of several files if all begin before any finishes.
  int Begin();
  // The target's folder is left for the caller to sync.
  int Finish();

 private:
  std::filesystem::path ReachOldFile() const;
  int RenameDraft();

  const WriteTarget target_;
  const std::string_view contents_;
  std::filesystem::path draft_;     // Empty if there is none.
  std::filesystem::path old_file_;  // Empty unless it takes the contents.
  bool has_other_owner_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_REPLACEMENT_H_
