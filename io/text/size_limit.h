// The largest file that Slotmend reads.
#ifndef SLOTMEND_IO_TEXT_SIZE_LIMIT_H_
#define SLOTMEND_IO_TEXT_SIZE_LIMIT_H_

#include <cstddef>
#include <string>

#include "absl/status/status.h"

namespace slotmend {

// Both on disk and as UTF-8.
inline constexpr size_t kMaxFileBytes = size_t{64} << 20;

inline absl::Status FileTooLarge(const std::string& path) {
  return absl::InvalidArgumentError(path + ": the file is larger than the limit of " +
                                    std::to_string(kMaxFileBytes >> 20) + " MB");
}

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_SIZE_LIMIT_H_
