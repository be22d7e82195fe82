// Lists in sentences.
#ifndef SLOTMEND_MODEL_LISTED_H_
#define SLOTMEND_MODEL_LISTED_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace slotmend {

// "A, B and C"; past `most` of them, "A, B and 4 more".
inline std::string Listed(std::vector<std::string> items, size_t most = SIZE_MAX,
                          const char* last_word = "and") {
  if (items.size() > most) {
    const size_t rest = items.size() - most;
    items.resize(most);
    items.push_back(absl::StrCat(rest, " more"));
  }
  if (items.size() < 2) return items.empty() ? "" : items[0];
  return absl::StrCat(absl::StrJoin(items.begin(), items.end() - 1, ", "), " ", last_word, " ",
                      items.back());
}

template <typename Ids, typename Things>
std::vector<std::string> NamesOf(const Ids& ids, const Things& things) {
  std::vector<std::string> names;
  names.reserve(ids.size());
  for (const auto id : ids) names.push_back(things[id].name);
  return names;
}

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_LISTED_H_
