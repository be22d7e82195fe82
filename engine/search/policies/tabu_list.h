// Moves that may not be candidates for a while.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_TABU_LIST_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_TABU_LIST_H_

#include <cstdint>
#include <deque>
#include <utility>

#include "absl/container/flat_hash_map.h"

namespace slotmend {

// Moves are known by their 64-bit hashes alone.
class TabuList {
 public:
  // A move added at iteration i is tabu up to and including i + expiry. 0 switches the list off.
  explicit TabuList(int expiry) : expiry_(expiry) {}

  bool enabled() const { return expiry_ > 0; }

  void Add(uint64_t move, int64_t iteration) {
    if (!enabled()) return;
    for (; !queue_.empty() && queue_.front().second < iteration; queue_.pop_front()) {
      if (!Contains(queue_.front().first, iteration)) until_.erase(queue_.front().first);
    }
    until_[move] = iteration + expiry_;
    queue_.emplace_back(move, iteration + expiry_);
  }
  bool Contains(uint64_t move, int64_t iteration) const {
    const auto found = until_.find(move);
    return found != until_.end() && iteration <= found->second;
  }
  void Clear() {
    until_.clear();
    queue_.clear();
  }

 private:
  int expiry_;
  absl::flat_hash_map<uint64_t, int64_t> until_;
  std::deque<std::pair<uint64_t, int64_t>> queue_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_TABU_LIST_H_
