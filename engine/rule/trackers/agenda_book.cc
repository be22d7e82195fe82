#include "engine/rule/trackers/agenda_book.h"

#include <algorithm>
#include <map>

namespace slotmend {

AgendaBook::AgendaBook(const Problem& problem, const std::vector<Term>& terms)
    : problem_(problem), days_(problem.days.size()), members_(problem.classes.size()) {
  std::map<Agenda, int> numbers;
  for (const Term& term : terms) {
    const auto& rule = term.As<AgendaConstraint>();
    for (int i = 0; i < static_cast<int>(rule.agendas().size()); ++i) {
      const Agenda& agenda = rule.agendas()[i];
      const auto [number, is_new] = numbers.emplace(agenda, size());
      if (is_new) {
        for (const ClassId id : agenda.classes) {
          const std::vector<TeacherId>& candidates = problem.classes[id].teachers;
          if (std::count(candidates.begin(), candidates.end(), agenda.teacher) != 0) {
            members_[id].by_teacher.emplace_back(agenda.teacher, size());
          } else {
            members_[id].always.push_back(size());
          }
        }
        charges_.emplace_back();
        has_teachers_ |= static_cast<bool>(agenda.teacher);
      }
      charges_[number->second].push_back(
          {&rule, ScopeWeight(term, rule.FirstScope(i)), rule.ClosedSlots(i)});
    }
  }
  for (const Period& period : problem.periods) {
    slots_.Add({period.day.value(), SlotRun(period.slot, 1)});
  }
  for (const Day& day : problem.days) slot_counts_.push_back(day.periods.size());
  is_touched_.resize(charges_.size());
  busy_.resize(charges_.size() * days_);
  counts_.resize(charges_.size() * problem.periods.size());
}

}  // namespace slotmend
