#include "engine/rule/trackers/scope_index.h"

#include <algorithm>

namespace slotmend {

ScopeIndex::ScopeIndex(const Problem& problem, const std::vector<Term>& terms)
    : by_class_(problem.classes.size()),
      by_teacher_(problem.teachers.size()),
      by_room_(problem.rooms.size()),
      by_period_(problem.periods.size()) {
  Dependencies links;
  for (const Term& term : terms) {
    for (const ScopeId scope : term.constraint->scopes()) {
      links.Clear();
      term.constraint->Link(scope, links);
      bool is_candidate = false;
      for (const ClassId id : links.classes) {
        // A class may have many candidates, and only the one who teaches it is concerned.
        const Class& entry = problem.classes[id];
        if (links.teacher && entry.teachers.size() > 1 &&
            std::ranges::count(entry.co_teachers, links.teacher) == 0) {
          is_candidate = true;
        } else {
          by_class_[id].push_back(size());
        }
      }
      if (is_candidate) by_teacher_[links.teacher].push_back(size());
      for (const RoomId id : links.rooms) by_room_[id].push_back(size());
      for (const PeriodId id : links.periods) by_period_[id].push_back(size());
      links_places_ |= !links.rooms.empty() || !links.periods.empty();
      entries_.push_back({term.constraint, scope, ScopeWeight(term, scope)});
    }
  }
  is_touched_.resize(entries_.size());
}

void ScopeIndex::Touch(const Move& move) {
  for (const Transposition& step : move) {
    TouchAll(by_class_[step.class_id]);
    if (step.from.teacher) TouchAll(by_teacher_[step.from.teacher]);
    if (step.to.teacher && step.to.teacher != step.from.teacher)
      TouchAll(by_teacher_[step.to.teacher]);
    if (!links_places_) continue;
    ForEachPlaceOf(
        step, [&](RoomId room) { TouchAll(by_room_[room]); },
        [&](PeriodId period) { TouchAll(by_period_[period]); });
  }
}

void ScopeIndex::TouchAll(const std::vector<int>& entries) {
  for (const int entry : entries) {
    if (is_touched_[entry] != 0) continue;
    is_touched_[entry] = 1;
    touched_.push_back(entry);
  }
}

void ScopeIndex::ClearTouched() {
  for (const int entry : touched_) is_touched_[entry] = 0;
  touched_.clear();
}

}  // namespace slotmend
