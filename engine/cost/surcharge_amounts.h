// How a surcharge rises and fades.
#ifndef SLOTMEND_ENGINE_COST_SURCHARGE_AMOUNTS_H_
#define SLOTMEND_ENGINE_COST_SURCHARGE_AMOUNTS_H_

#include <algorithm>
#include <cstdint>

namespace slotmend {

// Sums of surcharges stay far from overflow, however long a search runs.
inline constexpr int64_t kMostSurcharge = int64_t{1} << 34;

inline int64_t Raised(int64_t surcharge, int64_t amount) {
  return std::min(kMostSurcharge, surcharge + amount);
}

inline int64_t Faded(int64_t surcharge, double share) {
  return static_cast<int64_t>(static_cast<double>(surcharge) * share);
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_COST_SURCHARGE_AMOUNTS_H_
