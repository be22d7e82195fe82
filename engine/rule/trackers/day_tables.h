// The cost of every way to fill a day, summed over all the DayConstraints on an agenda.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_

#include <vector>

#include "engine/rule/trackers/agenda_book.h"

namespace slotmend {

class DayTables {
 public:
  DayTables(const Problem& problem, const AgendaBook& book);

  // Whether every day of every agenda has a table. Very long days have none.
  bool complete() const { return complete_; }
  // Where a day's table begins in costs(). Its entry for some busy slots is at the bitwise OR of
  // the two. Days that cost the same share one table.
  int32_t Offset(int agenda, int day) const {
    return offsets_[static_cast<size_t>(agenda) * book_.days() + day];
  }
  const int64_t* costs() const { return costs_.data(); }
  int64_t Price(int agenda, int day, SlotMask busy) const {
    const int32_t offset = Offset(agenda, day);
    return offset != kNoTable ? costs_[offset + busy] : AskRules(agenda, day, busy);
  }

 private:
  static constexpr int32_t kNoTable = -1;

  int32_t Store(const std::vector<int64_t>& table);
  int64_t AskRules(int agenda, int day, SlotMask busy) const;

  const AgendaBook& book_;
  std::vector<int64_t> costs_;
  std::vector<int32_t> offsets_;
  bool complete_ = true;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_DAY_TABLES_H_
