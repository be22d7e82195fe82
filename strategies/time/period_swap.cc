// All of one period moves, and so all of the other must come back.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class PeriodSwap final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const PeriodId a = timetable[lead.lecture].period;
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    if (!a || starts.empty()) return false;
    const PeriodId b = random.Pick(starts);
    Draft& draft = builder.draft();
    draft.Begin();
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      for (const LectureId lecture : timetable.During(from)) {
        if (problem.lectures[lecture].length != 1 || !domains.MayStart(lecture, to)) return false;
      }
    }
    for (const PeriodId period : {a, b}) {
      for (const LectureId lecture : timetable.During(period)) draft.Lift(lecture);
    }
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      for (const LectureId lecture : timetable.During(from)) {
        if (a == b || !draft.Put(lecture, to, timetable[lecture].room)) return false;
      }
    }
    return draft.Finish(move);
  }
};

const bool kRegistered = RegisterStrategy<PeriodSwap>({
    .name = "period_swap",
    .summary = "Swaps everything in two periods.",
});

}  // namespace
}  // namespace slotmend
