// Public. Random numbers that are the same for a seed on every machine and in every process,
// which Abseil's generators and the standard distributions do not promise.
#ifndef SLOTMEND_MODEL_RANDOM_H_
#define SLOTMEND_MODEL_RANDOM_H_

#include <cstdint>
#include <iterator>
#include <utility>

namespace slotmend {

// The output function of Steele, Lea and Flood's SplitMix64.
constexpr uint64_t Scramble(uint64_t bits) {
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
  return bits ^ bits >> 31;
}

class Random {
 public:
  explicit Random(uint64_t seed) : state_(Scramble(seed)) {}

  uint64_t Bits() { return Scramble(state_ += 0x9e3779b97f4a7c15); }
  // From 0 to `count` - 1.
  int Below(int count) {
    return static_cast<int>((Bits() >> 32) * static_cast<uint32_t>(count) >> 32);
  }
  // From `least` to `most`, both included.
  int Between(int least, int most) { return least + Below(most - least + 1); }
  // From 0 up to, but not including, 1.
  double Fraction() { return static_cast<double>(static_cast<int64_t>(Bits() >> 11)) * 0x1p-53; }
  bool Chance(double probability) { return Fraction() < probability; }

  // `items` must not be empty.
  template <typename Items>
  auto Pick(const Items& items) {
    return items[Below(static_cast<int>(std::size(items)))];
  }
  template <typename Items>
  void Shuffle(Items& items) {
    for (int left = static_cast<int>(std::size(items)); left > 1; --left) {
      std::swap(items[left - 1], items[Below(left)]);
    }
  }

 private:
  uint64_t state_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_RANDOM_H_
