// Breaks ties among the things that an old name may stand for.
#ifndef SLOTMEND_IO_START_LIKENESS_H_
#define SLOTMEND_IO_START_LIKENESS_H_

#include <algorithm>
#include <string>

namespace slotmend {

// The letters that two names begin and end with alike.
inline int SharedLetters(const std::string& a, const std::string& b) {
  const auto front = std::ranges::mismatch(a, b).in1 - a.begin();
  const auto back = std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin();
  return static_cast<int>(std::min({front + back, std::ssize(a), std::ssize(b)}));
}

}  // namespace slotmend

#endif  // SLOTMEND_IO_START_LIKENESS_H_
