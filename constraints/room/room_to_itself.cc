// For each shared room and period that holds several lectures, those of the selected classes.
#include "engine/rule/sitting_constraint.h"

namespace slotmend {
namespace {

class RoomToItself final : public SittingConstraint {
 public:
  explicit RoomToItself(RuleSetup& setup)
      : SittingConstraint(setup, setup.SelectedRooms()), selected_(problem().classes.size()) {
    for (const ClassId id : setup.SelectedClasses()) selected_.insert(id);
  }

  int SittingViolations(RoomId /*room*/, std::span<const ClassId> classes) const override {
    if (classes.size() == 1) return 0;
    int count = 0;
    for (const ClassId id : classes) count += selected_.contains(id);
    return count;
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const std::vector<Sitter> sitters = Sitters(scope, encoder);
    if (std::ranges::none_of(
            sitters, [&](const Sitter& sitter) { return selected_.contains(sitter.class_id); }))
      return;
    Sum all;
    for (const Sitter& sitter : sitters) all.push_back({sitter.literal});
    const Literal is_shared = encoder.Exceeds(all, 1);
    for (const auto& [id, sits] : sitters) {
      if (selected_.contains(id)) encoder.Count({sits, is_shared});
    }
  }

 private:
  IdSet<ClassId> selected_;
};

const bool kRegistered = RegisterRule<RoomToItself>({
    .name = "room_to_itself",
    .summary = "A class shares its room with no other, even where the room allows it.",
    .counts = "lectures that should have the room to themselves",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "may not share a room",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kWhole}},
});

}  // namespace
}  // namespace slotmend
