// For each class, the rooms that it uses, less one.
#include "engine/rule/trackers/class_usage.h"

namespace slotmend {
namespace {

class ClassRoomStability final : public UsageConstraint<RoomId> {
 public:
  using UsageConstraint::UsageConstraint;

  int UsageViolations(int rooms_used) const override { return std::max(0, rooms_used - 1); }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum rooms_used;
    for (const RoomId room : problem().rooms.ids()) {
      Literals users;
      for (const Bundle* bundle : encoder.BundlesOf(ClassOf(scope)))
        users.push_back(encoder.Uses(*bundle, room));
      rooms_used.push_back({encoder.AnyOf(users)});
    }
    encoder.CountExcess(rooms_used, 1);
  }
};

const bool kRegistered = RegisterRule<ClassRoomStability>({
    .name = "class_room_stability",
    .summary = "All the lectures of a class are in one room.",
    .counts = "rooms beyond the first",
    .strategies = {"class_to_same_room"},
    .notes = {{.says = "<stays|stay> in one room all week", .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
