#include "engine/rule/trackers/day_tables.h"

#include <map>
#include <tuple>

namespace slotmend {

DayTables::DayTables(const Problem& problem, const AgendaBook& book) : book_(book) {
  constexpr int kLongestDay = 15;
  int64_t cells_left = 4'000'000;  // Bounds the memory, and the time to fill it.
  using Recipe = std::vector<std::tuple<const AgendaConstraint*, int64_t, SlotMask>>;
  std::map<std::pair<int, Recipe>, int32_t> known;
  std::map<std::vector<int64_t>, int32_t> distinct;
  for (int agenda = 0; agenda < book.size(); ++agenda) {
    for (int day = 0; day < book.days(); ++day) {
      Recipe recipe;
      for (const auto& [rule, weight, closed] : book.charges(agenda)) {
        recipe.emplace_back(rule, weight, closed[day]);
      }
      int32_t& offset = known.try_emplace({day, std::move(recipe)}, kNoTable).first->second;
      const int slots = problem.days[DayId(day)].periods.size();
      if (offset == kNoTable && slots <= kLongestDay && cells_left > 0) {
        std::vector<int64_t> costs(size_t{1} << slots);
        for (SlotMask busy = 0; busy < costs.size(); ++busy) {
          costs[busy] = AskRules(agenda, day, busy);
        }
        cells_left -= std::ssize(costs);
        const auto [table, is_new] = distinct.try_emplace(std::move(costs));
        if (is_new) table->second = Store(table->first);
        offset = table->second;
      }
      offsets_.push_back(offset);
      complete_ &= offset != kNoTable;
    }
  }
}

int32_t DayTables::Store(const std::vector<int64_t>& table) {
  const size_t offset = (costs_.size() + table.size() - 1) / table.size() * table.size();
  costs_.resize(offset);
  costs_.insert(costs_.end(), table.begin(), table.end());
  return static_cast<int32_t>(offset);
}

int64_t DayTables::AskRules(int agenda, int day, SlotMask busy) const {
  int64_t cost = 0;
  for (const AgendaBook::Charge& charge : book_.charges(agenda))
    cost += charge.weight * book_.DayViolations(charge, day, busy);
  return cost;
}

}  // namespace slotmend
