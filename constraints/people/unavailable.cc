// For each person, the busy periods among those given, or else among their own unavailable ones.
#include "constraints/people/barred_periods.h"
#include "model/listed.h"

namespace slotmend {
namespace {

class Unavailable final : public BarredPeriodsConstraint {
 public:
  explicit Unavailable(RuleSetup& setup)
      : BarredPeriodsConstraint(
            setup,
            setup.OptionalPeriods(
                "periods",
                "The periods to keep free; if empty, each person's own unavailable periods")) {}

  std::string Tell(const View& view, ScopeId scope) const override {
    const Agenda& agenda = AgendaOf(scope);
    if (strength() == Strength::kSoft || (!agenda.teacher && !agenda.attendee)) return "";
    const DayId day = DayOf(scope);
    std::vector<std::string> lessons;
    ForEachLecture(view, agenda, [&](LectureId lecture) {
      if ((view.SlotsOf(lecture, day) & ClosedSlots(AgendaIndex(scope))[day.value()]) == 0) return;
      lessons.push_back(problem().ClassOf(lecture).name + " at " +
                        problem().PeriodName(view[lecture].period));
    });
    return absl::StrCat(agenda.teacher ? problem().teachers[agenda.teacher].name
                                       : problem().attendees[agenda.attendee].name,
                        " is unavailable for ", Listed(lessons));
  }
};

PeriodSet OwnPeriods(const Problem& problem, const Subject& of) {
  return of.teacher ? problem.teachers[of.teacher].unavailable
                    : problem.attendees[of.attendee].unavailable;
}

const bool kRegistered = RegisterRule<Unavailable>({
    .name = "unavailable",
    .summary =
        "A teacher or group has no lessons while unavailable. Soft, it is a wish against periods.",
    .counts = "lessons in periods that should be free",
    .strategies = {"class_to_available_period", "class_to_other_teacher"},
    .on_by_default = true,
    .notes = {{.says = "<is|are> unavailable [periods]",
               .lever = Lever::kFewerPeriods,
               .parameter = "periods",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact,
               .own_periods = &OwnPeriods}},
});

}  // namespace
}  // namespace slotmend
