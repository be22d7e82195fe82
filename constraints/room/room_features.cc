// 1 for each lecture whose room lacks a feature that its class needs.
#include "engine/rule/class_constraint.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

bool NeedsFeatures(const Class& entry) { return entry.needs_room && !entry.features.empty(); }

class RoomFeatures final : public RoomConstraint {
 public:
  explicit RoomFeatures(RuleSetup& setup)
      : RoomConstraint(setup, SelectedClassesIf(setup, NeedsFeatures)) {}

  int RoomViolations(const Class& entry, RoomId room) const override {
    return !std::ranges::includes(problem().rooms[room].features, entry.features);
  }
};

const bool kRegistered = RegisterRule<RoomFeatures>({
    .name = "room_features",
    .summary = "A lecture's room has every feature that its class needs.",
    .counts = "lectures in a room that lacks a feature",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .on_by_default = true,
    .notes = {{.says = "<needs|need> a room with [@features], which [@rooms_have]",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact}},
});

}  // namespace
}  // namespace slotmend
