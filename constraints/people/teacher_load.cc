// For each teacher, the periods of their lectures, placed or not, below `least` or above `most`.
#include "constraints/bounds.h"
#include "engine/rule/agenda_constraint.h"

namespace slotmend {
namespace {

Bounds BoundsOf(const Problem& problem, const Agenda& agenda, const std::optional<Bounds>& given) {
  if (given || !agenda.teacher) return given.value_or(Bounds());
  const Teacher& teacher = problem.teachers[agenda.teacher];
  return {teacher.least_load.value_or(0), teacher.most_load.value_or(Bounds::kNoMost)};
}

std::vector<Agenda> AgendasAtRisk(RuleSetup& setup, const std::optional<Bounds>& given) {
  std::vector<Agenda> agendas = setup.SelectedAgendas(Whose::kTeachers);
  std::erase_if(agendas, [&](const Agenda& agenda) {
    int highest = 0;
    for (const ClassId id : agenda.classes) highest += setup.problem().classes[id].load;
    const Bounds bounds = BoundsOf(setup.problem(), agenda, given);
    return bounds.least == 0 && highest <= bounds.most;
  });
  return agendas;
}

class TeacherLoad final : public AgendaConstraint {
 public:
  explicit TeacherLoad(RuleSetup& setup)
      : TeacherLoad(
            setup,
            OptionalBounds(
                setup,
                "The fewest periods a week; with neither parameter, each teacher's own loads count",
                "The most periods a week")) {}

  Bounds BoundsAt(ScopeId scope) const { return BoundsOf(problem(), AgendaOf(scope), given_); }
  int Load(const View& view, ScopeId scope) const {
    int load = 0;
    ForEachLecture(view, AgendaOf(scope),
                   [&](LectureId lecture) { load += problem().lectures[lecture].length; });
    return load;
  }

  int Violations(const View& view, ScopeId scope) const override {
    return BoundsAt(scope).Miss(Load(view, scope));
  }
  Aspects reads() const override { return kTeacher; }
  // The lectures that the teacher could hand over, or could take on.
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const Agenda& agenda = AgendaOf(scope);
    const bool has_too_many = Load(view, scope) > BoundsAt(scope).most;
    const size_t before = culprits.size();
    for (const ClassId id : agenda.classes) {
      const Class& entry = problem().classes[id];
      if (entry.teachers.size() < 2 || std::ranges::count(entry.teachers, agenda.teacher) == 0)
        continue;
      for (const LectureId lecture : entry.lectures) {
        if ((view[lecture].teacher == agenda.teacher) == has_too_many) culprits.push_back(lecture);
      }
    }
    if (culprits.size() == before) AgendaConstraint::Blame(view, scope, culprits);
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      const Agenda& agenda = AgendaOf(scope);
      if (Weight(scope) != 0 && agenda.teacher &&
          agenda.classes.size() == problem().teachers[agenda.teacher].classes.size())
        narrowing.LimitLoad(agenda.teacher, BoundsAt(scope).least, BoundsAt(scope).most);
    }
  }
  TrackerFactory tracker() const override;
  void Encode(ScopeId scope, Encoder& encoder) const override {
    Sum load;
    for (const ClassId id : AgendaOf(scope).classes) {
      for (const Bundle* bundle : encoder.BundlesOf(id)) {
        load.push_back(
            {encoder.IsIn(AgendaOf(scope), *bundle), int64_t{bundle->size()} * bundle->length});
      }
    }
    BoundsAt(scope).Encode(load, encoder);
  }

 private:
  TeacherLoad(RuleSetup& setup, const std::optional<Bounds>& given)
      : AgendaConstraint(setup, AgendasAtRisk(setup, given), Span::kWeek), given_(given) {}

  const std::optional<Bounds> given_;
};

class LoadTracker final : public Tracker {
 public:
  LoadTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : by_class_(timetable.problem().classes.size()) {
    for (const Term& term : terms) {
      const auto& rule = term.As<TeacherLoad>();
      for (const ScopeId scope : rule.scopes()) {
        const Agenda& agenda = rule.AgendaOf(scope);
        for (const ClassId id : agenda.classes) {
          if (std::ranges::count(timetable.problem().classes[id].teachers, agenda.teacher) != 0) {
            by_class_[id].emplace_back(agenda.teacher, accounts_.size());
          }
        }
        accounts_.push_back(
            {rule.BoundsAt(scope), rule.Load(timetable, scope), term.Weight(rule.Students(scope))});
      }
    }
  }

  int64_t Delta(const Move& move) override {
    const int64_t delta = Enter(move, 1);
    Enter(move, -1);
    return delta;
  }
  void Commit(const Move& move) override { Enter(move, 1); }

 private:
  struct Account {
    Bounds bounds;
    int load;
    int64_t weight;
  };

  int64_t Enter(const Move& move, int sign) {
    int64_t delta = 0;
    for (const Transposition& step : move) {
      for (const auto& [teacher, index] : by_class_[step.class_id]) {
        const int gained = (step.to.teacher == teacher) - (step.from.teacher == teacher);
        if (gained == 0) continue;
        Account& account = accounts_[index];
        const int before = account.bounds.Miss(account.load);
        account.load += sign * gained * step.length;
        delta += account.weight * (account.bounds.Miss(account.load) - before);
      }
    }
    return delta;
  }

  std::vector<Account> accounts_;
  IdVector<ClassId, std::vector<std::pair<TeacherId, size_t>>> by_class_;
};

TrackerFactory TeacherLoad::tracker() const { return &MakeTracker<LoadTracker>; }

template <std::optional<int> Teacher::*kLoad>
std::optional<int> OwnLoad(const Problem& problem, const Subject& of) {
  return of.teacher ? problem.teachers[of.teacher].*kLoad : std::nullopt;
}

const bool kRegistered = RegisterRule<TeacherLoad>({
    .name = "teacher_load",
    .summary = "A teacher has neither too few nor too many periods in the week.",
    .counts = "periods too few or too many",
    .strategies = {"class_to_other_teacher"},
    .on_by_default = true,
    .notes = {{.says = "<teaches|teach> at least [least period] a week",
               .lever = Lever::kLower,
               .parameter = "least",
               .helped_by = HelpedBy::kLessons,
               .traits = RuleNote::kFact,
               .own_number = &OwnLoad<&Teacher::least_load>},
              {.says = "<teaches|teach> at most [most period] a week",
               .lever = Lever::kRaise,
               .parameter = "most",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kFact,
               .own_number = &OwnLoad<&Teacher::most_load>}},
});

}  // namespace
}  // namespace slotmend
