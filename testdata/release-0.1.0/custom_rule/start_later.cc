// From the first period of a day to any other period of that day.
#include "engine/search/strategy.h"

namespace {

class StartLater final : public slotmend::Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const slotmend::Lead& lead, slotmend::Move& move) override {
    const slotmend::PeriodId start = timetable[lead.lecture].period;
    if (!start || problem.periods[start].slot != 0) return false;
    const int later_slots = problem.periods[start].slots_left - 1;
    return later_slots > 0 &&
           builder.ToPeriod(lead.lecture, start + random.Between(1, later_slots), move);
  }
};

const bool kRegistered = slotmend::RegisterStrategy<StartLater>({
    .name = "start_later",
    .summary = "Moves a lecture from the first period to later in its day.",
});

}  // namespace
