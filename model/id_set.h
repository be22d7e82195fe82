// Public. A set of ids as one bit each.
#ifndef SLOTMEND_MODEL_ID_SET_H_
#define SLOTMEND_MODEL_ID_SET_H_

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace slotmend {

template <typename IdType>
class IdSet {
 public:
  IdSet() = default;
  // For ids below `universe`.
  explicit IdSet(int universe, bool full = false)
      : words_((universe + 63) / 64, full ? ~uint64_t{0} : 0) {
    if (full && universe % 64 != 0) words_.back() >>= 64 - universe % 64;
  }

  bool contains(IdType id) const { return (words_[id.value() >> 6] & Bit(id)) != 0; }
  void insert(IdType id) { words_[id.value() >> 6] |= Bit(id); }
  void erase(IdType id) { words_[id.value() >> 6] &= ~Bit(id); }

  bool empty() const {
    return std::all_of(words_.begin(), words_.end(), [](uint64_t word) { return word == 0; });
  }
  int size() const {
    int count = 0;
    for (uint64_t word : words_) count += std::popcount(word);
    return count;
  }
  // In rising order.
  std::vector<IdType> ids() const {
    std::vector<IdType> result;
    for (int i = 0; i < static_cast<int>(words_.size()); ++i) {
      for (uint64_t word = words_[i]; word != 0; word &= word - 1) {
        result.emplace_back(i * 64 + std::countr_zero(word));
      }
    }
    return result;
  }

  // These three take a set over the same universe.
  void Unite(const IdSet& other) {
    for (size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  }
  void Intersect(const IdSet& other) {
    for (size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words_[i];
  }
  void Subtract(const IdSet& other) {
    for (size_t i = 0; i < words_.size(); ++i) words_[i] &= ~other.words_[i];
  }

  bool operator==(const IdSet&) const = default;
  template <typename H>
  friend H AbslHashValue(H state, const IdSet& set) {
    return H::combine(std::move(state), set.words_);
  }

 private:
  static uint64_t Bit(IdType id) { return uint64_t{1} << (id.value() & 63); }

  std::vector<uint64_t> words_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_ID_SET_H_
