// Takes away all that can go.
#ifndef SLOTMEND_ENGINE_EXPLAIN_SHRINK_H_
#define SLOTMEND_ENGINE_EXPLAIN_SHRINK_H_

#include <span>

namespace slotmend::explain {

// Offers `remove` all of the items, and after a refusal each half, the later one first. If k of n
// must stay, that takes about 2k log(n/k) offers, and each of the k has been refused by itself.
template <typename Item, typename Remove, typename Stop>
void Shrink(std::span<const Item> items, const Remove& remove, const Stop& stop) {
  if (items.empty() || stop() || remove(items) || items.size() == 1) return;
  Shrink(items.subspan(items.size() / 2), remove, stop);
  Shrink(items.first(items.size() / 2), remove, stop);
}

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_SHRINK_H_
