// The one way out for every file that Slotmend writes. Each error begins with the path.
#ifndef SLOTMEND_IO_TEXT_WRITE_FILE_H_
#define SLOTMEND_IO_TEXT_WRITE_FILE_H_

#include <string>

#include "absl/status/status.h"

namespace slotmend {

// Writes a file whole or not at all: after a failure or a crash the earlier file is as it was. It
// keeps its permissions and its links of both kinds, and its owner and group where that is allowed.
// A stream is simply written to.
absl::Status WriteFile(const std::string& path, const std::string& contents);

// Whether WriteFile could succeed, found without changing the file.
absl::Status CheckWritable(const std::string& path);

// With its parents. It may exist.
absl::Status MakeFolder(const std::string& path);

// A pipe, a device or one of our own descriptors, such as /dev/stdout. A second write adds to the
// first, so write it only once.
bool IsStream(const std::string& path);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_WRITE_FILE_H_
