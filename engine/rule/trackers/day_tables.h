// The cost of every way to fill a day, summed over all the DayConstraints on an agenda.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_

#include <set>
#include <vector>

#include "engine/rule/trackers/agenda_book.h"

namespace slotmend {

class DayTables {
 public:
  DayTables(const Problem& problem, const AgendaBook& book);

  // Whether every day of every agenda has a table. Very long days have none.
  bool complete() const { return complete_; }
  // Indexed by the busy slots. Days that cost the same share one table.
  const int64_t* Table(int agenda, int day) const {
    return tables_[static_cast<size_t>(agenda) * book_.days() + day];
  }
  int64_t Price(int agenda, int day, SlotMask busy) const {
    const int64_t* table = Table(agenda, day);
    return table != nullptr ? table[busy] : AskRules(agenda, day, busy);
  }

 private:
  int64_t AskRules(int agenda, int day, SlotMask busy) const;

  const AgendaBook& book_;
  std::set<std::vector<int64_t>> distinct_;
  std::vector<const int64_t*> tables_;
  bool complete_ = true;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_
