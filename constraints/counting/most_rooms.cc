// max(0, the selected rooms in which any of the selected classes meets - most).
#include "constraints/counting/tally.h"

namespace slotmend {
namespace {

class MostRooms final : public TallyConstraint {
 public:
  explicit MostRooms(RuleSetup& setup)
      : TallyConstraint(setup, By::kRoom, CellsOf(setup.SelectedRooms())),
        most_(setup.Integer("most", "The most different rooms")) {}

  int Score(int lectures) const override { return lectures != 0; }
  int ScoreViolations(int used) const override { return std::max(0, used - most_); }
  void Encode(ScopeId /*scope*/, Encoder& encoder) const override {
    encoder.CountExcess(CellsInUse(encoder), most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<MostRooms>({
    .name = "most_rooms",
    .summary = "The selected classes, taken together, use only a few different rooms.",
    .counts = "rooms too many",
    .strategies = {"class_to_other_room", "room_by_matching"},
    .notes = {{.says = "<uses|use> at most [most room] in all",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
