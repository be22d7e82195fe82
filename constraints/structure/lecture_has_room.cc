// 1 for each lecture in a virtual room.
#include "constraints/double_booking.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class LectureHasRoom final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;

  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return at.virtual_room;
  }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const LectureId lecture = lectures()[scope.value()];
    const Placement& at = view[lecture];
    culprits.push_back(lecture);
    if (!at.room) return;
    for (const PeriodId period : IdRange(at.room_period, problem().lectures[lecture].length)) {
      view.ForEachDuring(period, [&](LectureId other) {
        if (other != lecture && view[other].room == at.room) culprits.push_back(other);
      });
    }
  }
  std::string Tell(const View& view, ScopeId scope) const override {
    const LectureId lecture = lectures()[scope.value()];
    const Placement& at = view[lecture];
    if (!at.room)
      return problem().ClassOf(lecture).name + " has no room at " + problem().PeriodName(at.period);
    return TellDoubleBooking(problem().rooms[at.room].name, view, lecture,
                             [&](LectureId other) { return view[other].room == at.room; });
  }
  Aspects reads() const override { return kIrregular; }
  void Narrow(Narrowing& narrowing) const override {
    Demand(Narrowing::Basic::kFreeRoom, narrowing);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    encoder.Count({encoder.LacksRoom(lectures()[scope.value()])});
  }
};

const bool kRegistered = RegisterRule<LectureHasRoom>({
    .name = "lecture_has_room",
    .summary = "A lecture that needs a room has one that nothing else has taken.",
    .counts = "lectures with no room, or in one that is taken",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "=each lesson needs a room that is free",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic}},
});

}  // namespace
}  // namespace slotmend
