// A table of day costs, rewritten so that it can be worked out for many people at once.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_DAY_FORMULA_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_DAY_FORMULA_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "model/problem.h"

namespace slotmend {

// A day costs, beyond what an empty one does, `load_steps[k]` if more than k slots are busy, plus
// the weight of each product whose slots are all busy.
struct DayFormula {
  struct Product {
    SlotMask slots;
    int64_t weight;
  };

  static constexpr int kMostLoadSteps = 8;

  // Roughly, the vector instructions that it takes.
  int Effort(int slots) const;

  std::vector<int64_t> load_steps;
  // Sorted by weight.
  std::vector<Product> products;
};

// `table` has an entry for each way to fill `slots` slots. Empty if the formula would be long.
std::optional<DayFormula> FormulaFor(const int64_t* table, int slots);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_DAY_FORMULA_H_
