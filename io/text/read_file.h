// The one way in for every file that Slotmend reads. Each error begins with the path.
#ifndef SLOTMEND_IO_TEXT_READ_FILE_H_
#define SLOTMEND_IO_TEXT_READ_FILE_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/text/size_limit.h"  // IWYU pragma: export

namespace slotmend {

// Also from a pipe.
absl::StatusOr<std::string> ReadBytes(const std::string& path);

// Fails while WriteFolder is at work there, and after it was killed.
absl::Status CheckFolderIsWhole(const std::string& folder);

// UTF-8 with composed accents, "\n" line ends and no byte-order mark. A file that is plainly
// Unicode is read as that. Any other is read in `encoding`, or if that is empty in a guessed one,
// which adds a line to `warnings`. That is `guess`, if there is one.
absl::StatusOr<std::string> ReadText(const std::string& path, const std::string& encoding = "",
                                     std::vector<std::string>* warnings = nullptr,
                                     const std::string& guess = "");

// One guess for files that were saved together, since each may be too short for a good one. Empty
// if none of them needs it.
std::string GuessSharedCodePage(const std::vector<std::string>& paths);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_READ_FILE_H_
