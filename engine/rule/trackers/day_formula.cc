#include "engine/rule/trackers/day_formula.h"

#include <algorithm>
#include <bit>
#include <map>

namespace slotmend {

int DayFormula::Effort(int slots) const {
  int effort = static_cast<int>(load_steps.size()) * (slots + 2);
  for (const Product& product : products) effort += std::popcount(product.slots) + 2;
  return effort;
}

std::optional<DayFormula> FormulaFor(const int64_t* table, int slots) {
  constexpr size_t kMostProducts = 64;
  // The Moebius transform gives the one polynomial in the slots that equals the table.
  std::vector<int64_t> weights(table, table + (size_t{1} << slots));
  for (int slot = 0; slot < slots; ++slot) {
    for (SlotMask mask = 0; mask < weights.size(); ++mask) {
      if ((mask >> slot & 1) != 0) weights[mask] -= weights[mask ^ SlotRun(slot, 1)];
    }
  }
  // What depends on the load alone shows as a weight that most products of a degree have.
  std::vector<std::map<int64_t, int>> tallies(slots + 1);
  for (SlotMask mask = 1; mask < weights.size(); ++mask)
    ++tallies[std::popcount(mask)][weights[mask]];
  std::vector<int64_t> usual(slots + 1);
  for (int degree = 1; degree <= slots; ++degree) {
    usual[degree] =
        std::ranges::max_element(tallies[degree], {}, [](auto& e) { return e.second; })->first;
  }

  DayFormula formula;
  for (SlotMask mask = 1; mask < weights.size(); ++mask) {
    const int64_t rest = weights[mask] - usual[std::popcount(mask)];
    if (rest != 0) formula.products.push_back({mask, rest});
    if (formula.products.size() > kMostProducts) return std::nullopt;
  }
  std::ranges::stable_sort(formula.products, {}, &DayFormula::Product::weight);

  int64_t before = table[0];
  for (int load = 1; load <= slots; ++load) {
    const SlotMask busy = SlotRun(0, load);
    int64_t cost = table[busy];
    for (const auto& [product, weight] : formula.products)
      cost -= (product & ~busy) == 0 ? weight : 0;
    formula.load_steps.push_back(cost - before);
    before = cost;
  }
  while (!formula.load_steps.empty() && formula.load_steps.back() == 0)
    formula.load_steps.pop_back();
  if (formula.load_steps.size() > DayFormula::kMostLoadSteps) return std::nullopt;
  return formula;
}

}  // namespace slotmend
