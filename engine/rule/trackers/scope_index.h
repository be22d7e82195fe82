// Numbers the scopes of several constraints, and finds those that a move touches.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_INDEX_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_INDEX_H_

#include <vector>

#include "engine/rule/constraint.h"

namespace slotmend {

// Visits the rooms and periods that a lecture leaves or enters.
template <typename VisitRoom, typename VisitPeriod>
void ForEachPlaceOf(const Transposition& step, const VisitRoom& room, const VisitPeriod& period) {
  for (const Placement* at : {&step.from, &step.to}) {
    if (!at->placed()) continue;
    if (at->room) room(at->room);
    for (int i = 0; i < step.length; ++i) {
      period(at->period + i);
      if (at->room_period != at->period) period(at->room_period + i);
    }
  }
}

class ScopeIndex {
 public:
  struct Entry {
    const Constraint* constraint;
    ScopeId scope;
    int64_t weight;
  };

  ScopeIndex(const Problem& problem, const std::vector<Term>& terms);

  int size() const { return static_cast<int>(entries_.size()); }
  const Entry& operator[](int index) const { return entries_[index]; }

  // Adds to touched() what depends on the move, each entry once.
  void Touch(const Move& move);
  const std::vector<int>& touched() const { return touched_; }
  void ClearTouched();

 private:
  void TouchAll(const std::vector<int>& entries);

  std::vector<Entry> entries_;
  IdVector<ClassId, std::vector<int>> by_class_;
  IdVector<TeacherId, std::vector<int>> by_teacher_;
  IdVector<RoomId, std::vector<int>> by_room_;
  IdVector<PeriodId, std::vector<int>> by_period_;
  bool links_places_ = false;
  std::vector<int> touched_;
  std::vector<char> is_touched_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_INDEX_H_
