// Any start on a day without a lecture of the class.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class ClassToUnusedDay final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    if (starts.empty()) return false;
    const PeriodId start = random.Pick(starts);
    const IdRange<PeriodId> day = problem.days[problem.periods[start].day].periods;
    for (const LectureId other : problem.ClassOf(lead.lecture).lectures) {
      if (day.contains(timetable[other].period)) return false;
    }
    return builder.ToPeriod(lead.lecture, start, move);
  }
};

const bool kRegistered = RegisterStrategy<ClassToUnusedDay>({
    .name = "class_to_unused_day",
    .summary = "Moves a lecture to a day on which its class does not meet yet.",
});

}  // namespace
}  // namespace slotmend
