// For each person and day, max(0, the changes of site or room from one lesson to the next - most).
#include "constraints/travel/journeys.h"

namespace slotmend {
namespace {

class MovesADay final : public JourneyConstraint {
 public:
  explicit MovesADay(RuleSetup& setup)
      : JourneyConstraint(setup, Span::kDay,
                          {.most = setup.IntegerOr(0, "most", "The most moves in a day")}) {}
};

const bool kRegistered = RegisterRule<MovesADay>({
    .name = "moves_a_day",
    .summary = "A teacher or group moves between sites, or rooms, only a few times a day.",
    .counts = "moves too many",
    .strategies = {"class_to_other_room", "class_to_available_period"},
    .notes = {{.says = "<moves|move> between {between_rooms?rooms:sites} at most [most time] a day",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
