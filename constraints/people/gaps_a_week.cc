// For each person, max(0, the gaps of all days - most), with gaps as in gaps_a_day.
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class GapsAWeek final : public WeekConstraint {
 public:
  explicit GapsAWeek(RuleSetup& setup)
      : WeekConstraint(setup),
        most_(setup.IntegerOr(0, "most", "The most free periods between lessons in a week")) {}

  int WeekViolations(const WeekAgenda& week) const override {
    int gaps = 0;
    for (const DayId day : week.days()) gaps += week[day].gaps();
    return std::max(0, gaps - most_);
  }
  // The lectures of the days that have gaps.
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const Agenda& agenda = AgendaOf(scope);
    for (const DayId id : problem().days.ids()) {
      const DayAgenda day{id, problem().days[id].periods.size(), BusySlots(view, agenda, id),
                          ClosedSlots(AgendaIndex(scope))[id.value()]};
      if (day.gaps() == 0) continue;
      ForEachLecture(view, agenda, [&](LectureId lecture) {
        if (view.DayOf(lecture) == id) culprits.push_back(lecture);
      });
    }
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum gaps;
    for (const DayId day : problem().days.ids()) {
      for (const Literal gap : Gaps(scope, day, encoder)) gaps.push_back({gap});
    }
    encoder.CountExcess(gaps, most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<GapsAWeek>({
    .name = "gaps_a_week",
    .summary = "A teacher or group has few free periods between lessons over the whole week.",
    .counts = "gaps too many",
    .strategies = {"compact_curricula", "class_to_available_period"},
    .notes = {{.says = "<has|have> at most [most gap] a week",
               .lever = Lever::kRaise,
               .parameter = "most"}},
});

}  // namespace
}  // namespace slotmend
