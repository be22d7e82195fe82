// Most moves only exchange lectures of one period's length between two periods. Trackers have a
// quicker way to cost those.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_EXCHANGE_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_EXCHANGE_H_

#include "model/move.h"

namespace slotmend {

struct Exchange {
  PeriodId a;
  PeriodId b;

  explicit operator bool() const { return static_cast<bool>(a); }
};

// False unless every lecture that changes its period goes from `a` to `b` or back, lasts one
// period and keeps its teacher. Others may change their rooms.
inline Exchange AsExchange(const Move& move) {
  if ((move.aspects() & (kTeacher | kIrregular)) != 0) return {};
  const PeriodId a = move[0].from.period;
  const PeriodId b = move[0].to.period;
  bool fits = a != b;
  for (const Transposition& step : move) {
    const PeriodId from = step.from.period;
    const PeriodId to = step.to.period;
    fits &= (from == to) |
            ((step.length == 1) & (((from == a) & (to == b)) | ((from == b) & (to == a))));
  }
  return fits ? Exchange{a, b} : Exchange{};
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_EXCHANGE_H_
