// For each person, 1 for each change of site or room from one lesson of a day to the next with
// fewer than `least` periods between them.
#include "constraints/travel/journeys.h"

namespace slotmend {
namespace {

class TimeToMove final : public JourneyConstraint {
 public:
  explicit TimeToMove(RuleSetup& setup)
      : JourneyConstraint(setup, Span::kDay,
                          {.quicker_than = setup.Integer(
                               "least", "The fewest periods for a move, breaks included")}) {}
};

const bool kRegistered = RegisterRule<TimeToMove>({
    .name = "time_to_move",
    .summary = "A teacher or group has some periods in which to move between sites, or rooms.",
    .counts = "moves with too little time",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "<needs|need> [least period] to move between {between_rooms?rooms:sites}",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
