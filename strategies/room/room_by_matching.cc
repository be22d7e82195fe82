// One step of bipartite matching between the lectures of a period and the rooms that suit them.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class RoomByMatching final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const PeriodId start = timetable[lead.lecture].period;
    if (!start) return false;
    Draft& draft = builder.draft();
    draft.Begin();
    draft.Lift(lead.lecture);
    return draft.Put(lead.lecture, start, RoomId()) && draft.Finish(move);
  }
  bool Applies() const override { return !problem.rooms.empty(); }
};

const bool kRegistered = RegisterStrategy<RoomByMatching>({
    .name = "room_by_matching",
    .summary = "Finds a lecture another room, moving others along an augmenting path.",
});

}  // namespace
}  // namespace slotmend
