// Counts in messages.
#ifndef SLOTMEND_MODEL_COUNTED_H_
#define SLOTMEND_MODEL_COUNTED_H_

#include <cstdint>
#include <string>

namespace slotmend {

// "1 lecture", "2 lectures".
inline std::string Counted(int64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_COUNTED_H_
