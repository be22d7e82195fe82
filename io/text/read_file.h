// The one way in for every file that Slotmend reads. Each error begins with the path.
#ifndef SLOTMEND_IO_TEXT_READ_FILE_H_
#define SLOTMEND_IO_TEXT_READ_FILE_H_

#include <cstddef>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend {

inline constexpr size_t kMaxFileBytes = size_t{64} << 20;

// Also from a pipe.
absl::StatusOr<std::string> ReadBytes(const std::string& path);

// UTF-8 with composed accents, "\n" line ends and no byte-order mark. An empty `encoding` is
// detected; where that takes a guess, a line is added to `warnings`.
absl::StatusOr<std::string> ReadText(const std::string& path, const std::string& encoding = "",
                                     std::vector<std::string>* warnings = nullptr);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_READ_FILE_H_
