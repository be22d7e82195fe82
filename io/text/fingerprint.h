// A short name for some bytes. Users' files hold it, so it must never change.
#ifndef SLOTMEND_IO_TEXT_FINGERPRINT_H_
#define SLOTMEND_IO_TEXT_FINGERPRINT_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "absl/strings/str_cat.h"

namespace slotmend {

// FNV-1a, as 16 hexadecimal digits.
inline std::string Fingerprint(std::string_view bytes) {
  uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : bytes) hash = (hash ^ byte) * 0x100000001b3;
  return absl::StrCat(absl::Hex(hash, absl::kZeroPad16));
}

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_FINGERPRINT_H_
