// Unlike a swap, it leaves the first period emptier.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class Kick final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    const Placement& from = timetable[lead.lecture];
    if (starts.empty()) return false;
    const PeriodId start = random.Pick(starts);
    if (start == from.period || timetable.During(start).empty()) return false;
    // Kicks what is in the way, if that is one lecture.
    LectureId kicked;
    bool several = false;
    builder.ForEachClash(lead.lecture, from.teacher, start, [&](LectureId other) {
      several |= kicked && other != kicked;
      kicked = other;
    });
    if (!kicked) kicked = random.Pick(timetable.During(start));
    if (several || kicked == lead.lecture || domains.Starts(kicked).empty()) return false;
    const PeriodId onward = random.Pick(domains.Starts(kicked));
    builder.ForEachClash(kicked, timetable[kicked].teacher, onward,
                         [&](LectureId other) { several |= other != lead.lecture; });
    if (several) return false;

    Draft& draft = builder.draft();
    draft.Begin();
    draft.Lift(lead.lecture);
    draft.Lift(kicked);
    return draft.Put(lead.lecture, start, timetable[kicked].room) &&
           draft.Put(kicked, onward, timetable[kicked].room) && draft.Finish(move);
  }
};

const bool kRegistered = RegisterStrategy<Kick>({
    .name = "kick",
    .summary = "A lecture takes the place of another, which moves on to a third.",
});

}  // namespace
}  // namespace slotmend
