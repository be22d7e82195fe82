// Draws only from the starts that keep every hard order of the lecture.
#include <algorithm>

#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class PrecedenceRepair final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    PeriodId first(0);
    PeriodId last(problem.periods.size() - 1);
    for (const LectureId other : domains.Earlier(lead.lecture)) {
      const PeriodId start = timetable[other].period;
      if (start) first = std::max(first, start + problem.lectures[other].length);
    }
    for (const LectureId other : domains.Later(lead.lecture)) {
      const PeriodId start = timetable[other].period;
      if (start) last = std::min(last, start - problem.lectures[lead.lecture].length);
    }
    const std::span<const PeriodId> all = domains.Starts(lead.lecture);
    const auto begin = std::lower_bound(all.begin(), all.end(), first);
    const std::span<const PeriodId> between(begin, std::upper_bound(begin, all.end(), last));
    return !all.empty() &&
           builder.ToPeriod(lead.lecture, random.Pick(between.empty() ? all : between), move);
  }
};

const bool kRegistered = RegisterStrategy<PrecedenceRepair>({
    .name = "precedence_repair",
    .summary = "Moves a lecture to between those that must come before and after it.",
});

}  // namespace
}  // namespace slotmend
