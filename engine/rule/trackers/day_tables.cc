#include "engine/rule/trackers/day_tables.h"

#include <map>
#include <tuple>

namespace slotmend {

DayTables::DayTables(const Problem& problem, const AgendaBook& book) : book_(book) {
  constexpr int kLongestDay = 15;
  int64_t cells_left = 4'000'000;  // Bounds the memory, and the time to fill it.
  using Recipe = std::vector<std::tuple<const AgendaConstraint*, int64_t, SlotMask>>;
  std::map<std::pair<int, Recipe>, const int64_t*> known;
  for (int agenda = 0; agenda < book.size(); ++agenda) {
    for (int day = 0; day < book.days(); ++day) {
      Recipe recipe;
      for (const auto& [rule, weight, closed] : book.charges(agenda)) {
        recipe.emplace_back(rule, weight, closed[day]);
      }
      const int64_t*& table = known[{day, std::move(recipe)}];
      const int slots = problem.days[DayId(day)].periods.size();
      if (table == nullptr && slots <= kLongestDay && cells_left > 0) {
        std::vector<int64_t> costs(size_t{1} << slots);
        for (SlotMask busy = 0; busy < costs.size(); ++busy) {
          costs[busy] = AskRules(agenda, day, busy);
        }
        cells_left -= std::ssize(costs);
        table = distinct_.insert(std::move(costs)).first->data();
      }
      tables_.push_back(table);
      complete_ &= table != nullptr;
    }
  }
}

int64_t DayTables::AskRules(int agenda, int day, SlotMask busy) const {
  int64_t cost = 0;
  for (const AgendaBook::Charge& charge : book_.charges(agenda))
    cost += charge.weight * book_.DayViolations(charge, day, busy);
  return cost;
}

}  // namespace slotmend
