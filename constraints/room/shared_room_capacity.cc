// 1 for each shared room and period whose lectures have more students, together, than it has seats.
#include "engine/rule/sitting_constraint.h"

namespace slotmend {
namespace {

class SharedRoomCapacity final : public SittingConstraint {
 public:
  explicit SharedRoomCapacity(RuleSetup& setup) : SittingConstraint(setup, setup.SelectedRooms()) {}

  int SittingViolations(RoomId room, std::span<const ClassId> classes) const override {
    int64_t students = 0;
    for (const ClassId id : classes) students += problem().classes[id].students;
    const std::optional<int>& seats = problem().rooms[room].seats;
    return seats && students > *seats;
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const RoomId room : rooms()) narrowing.LimitToSeats(room);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const std::optional<int>& seats = problem().rooms[SubjectOf(scope).room].seats;
    if (!seats) return;
    Sum students;
    for (const auto& [id, sits] : Sitters(scope, encoder))
      students.push_back({sits, problem().classes[id].students});
    encoder.Count({encoder.Exceeds(students, *seats)});
  }
};

const bool kRegistered = RegisterRule<SharedRoomCapacity>({
    .name = "shared_room_capacity",
    .summary = "A shared room has seats for everyone who sits in it at once.",
    .counts = "sittings with more students than seats",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "<has|have> [@seats] for all who sit there at once",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact}},
});

}  // namespace
}  // namespace slotmend
