// For each person, max(0, the changes of site or room from one lesson of a day to the next - most).
#include "constraints/travel/journeys.h"

namespace slotmend {
namespace {

class MovesAWeek final : public JourneyConstraint {
 public:
  explicit MovesAWeek(RuleSetup& setup)
      : JourneyConstraint(setup, Span::kWeek,
                          {.most = setup.IntegerOr(0, "most", "The most moves in a week")}) {}
};

const bool kRegistered = RegisterRule<MovesAWeek>({
    .name = "moves_a_week",
    .summary = "A teacher or group moves between sites, or rooms, only a few times a week.",
    .counts = "moves too many",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says =
                   "<moves|move> between {between_rooms?rooms:sites} at most [most time] a week",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
