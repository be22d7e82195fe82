// For each person, max(0, the days with any lesson - most).
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

class MostWorkingDays final : public WeekConstraint {
 public:
  explicit MostWorkingDays(RuleSetup& setup)
      : WeekConstraint(setup), most_(setup.Integer("most", "The most days with any lesson")) {}

  int WeekViolations(const WeekAgenda& week) const override {
    return std::max(0, week.working_days() - most_);
  }
  // The lectures of the lightest days, which are the easiest to clear.
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    IdVector<DayId, int> loads;
    for (const DayId day : problem().days.ids())
      loads.Add(std::popcount(BusySlots(view, AgendaOf(scope), day)));
    ForEachLecture(view, AgendaOf(scope), [&](LectureId lecture) {
      const DayId day = view.DayOf(lecture);
      const auto is_as_full = [&](int load) { return load >= loads[day]; };
      if (day && std::count_if(loads.begin(), loads.end(), is_as_full) > most_)
        culprits.push_back(lecture);
    });
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum days;
    for (const DayId day : problem().days.ids())
      days.push_back({encoder.AnyOf(encoder.Busy(AgendaOf(scope), day))});
    encoder.CountExcess(days, most_);
  }

 private:
  const int most_;
};

const bool kRegistered = RegisterRule<MostWorkingDays>({
    .name = "most_working_days",
    .summary = "A teacher or group has lessons on no more than so many days.",
    .counts = "working days too many",
    .strategies = {"compact_curricula", "class_to_available_period"},
    .notes = {{.says = "<has|have> lessons on at most [most day]",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing}},
});

}  // namespace
}  // namespace slotmend
