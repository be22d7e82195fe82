// A hard tie says exactly where; for a soft rule, it tries beside the other lectures of the scope.
#include <optional>

#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class JoinTiedLectures final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::optional<Domains::Tie> tie = DrawTie(lead);
    if (!tie || tie->other == lead.lecture || !timetable[tie->other].placed()) return false;
    const PeriodId there = timetable[tie->other].period;
    const PeriodId start = there - tie->offset;
    const Placement& from = timetable[lead.lecture];
    if (!problem.days[problem.periods[there].day].periods.contains(start)) return false;
    // A chain would take the lectures that are tied to it along, and so mend nothing.
    if (!domains.Ties(lead.lecture).empty()) {
      const std::span<const RoomId> rooms = domains.Rooms(lead.lecture);
      const bool keep_room = rooms.empty() || random.Below(2) == 0;
      return builder.Swap(lead.lecture, start, keep_room ? from.room : random.Pick(rooms), move);
    }
    return builder.ToPeriod(lead.lecture, start, move);
  }

 private:
  std::optional<Domains::Tie> DrawTie(const Lead& lead) {
    if (!domains.Ties(lead.lecture).empty()) return random.Pick(domains.Ties(lead.lecture));
    if (lead.constraint == nullptr) return std::nullopt;
    Dependencies links;
    lead.constraint->Link(lead.scope, links);
    if (links.classes.empty()) return std::nullopt;
    const IdRange<LectureId> lectures = problem.classes[random.Pick(links.classes)].lectures;
    if (lectures.empty()) return std::nullopt;
    const LectureId other = random.Pick(lectures);
    const int offsets[] = {0, problem.lectures[lead.lecture].length,
                           -problem.lectures[other].length};
    return Domains::Tie{other, random.Pick(offsets)};
  }
};

const bool kRegistered = RegisterStrategy<JoinTiedLectures>({
    .name = "join_tied_lectures",
    .summary = "Moves a lecture to the time of, or next to, one that it belongs with.",
});

}  // namespace
}  // namespace slotmend
