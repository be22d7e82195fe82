// Bytes in any usual encoding to clean text.
#ifndef SLOTMEND_IO_TEXT_DECODE_H_
#define SLOTMEND_IO_TEXT_DECODE_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace slotmend {

// What ReadText does to the bytes of the file at `path`. For a format that declares its encoding.
// `guess` replaces the one that these bytes alone would give.
absl::StatusOr<std::string> DecodeText(std::string bytes, const std::string& path,
                                       const std::string& encoding = "",
                                       std::vector<std::string>* warnings = nullptr,
                                       const std::string& guess = "");

// Whether the bytes are plainly not Unicode.
bool NeedsCodePage(const std::string& bytes);

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_DECODE_H_
