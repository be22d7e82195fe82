// For each person who may have any class, max(0, least - the days with any lesson).
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

std::vector<Agenda> AgendasWithClasses(RuleSetup& setup) {
  std::vector<Agenda> agendas = setup.SelectedAgendas(Whose::kEveryone);
  std::erase_if(agendas, [](const Agenda& agenda) { return agenda.classes.empty(); });
  return agendas;
}

class LeastWorkingDays final : public WeekConstraint {
 public:
  explicit LeastWorkingDays(RuleSetup& setup)
      : WeekConstraint(setup, AgendasWithClasses(setup)),
        least_(setup.Integer("least", "The fewest days with any lesson")) {}

  int WeekViolations(const WeekAgenda& week) const override {
    return std::max(0, least_ - week.working_days());
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum days;
    for (const DayId day : problem().days.ids())
      days.push_back({encoder.AnyOf(encoder.Busy(AgendaOf(scope), day))});
    encoder.CountShortfall(days, least_);
  }

 private:
  const int least_;
};

const bool kRegistered = RegisterRule<LeastWorkingDays>({
    .name = "least_working_days",
    .summary = "A teacher or group has lessons on at least so many days.",
    .counts = "working days too few",
    .strategies = {"class_to_available_period"},
    .notes = {{.says = "<has|have> lessons on at least [least day]",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kLessons}},
});

}  // namespace
}  // namespace slotmend
