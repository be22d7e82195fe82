// The busy slots of the agendas that some rules read, kept up to date move by move.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_BOOK_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_BOOK_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "engine/rule/agenda_constraint.h"

namespace slotmend {

class AgendaBook {
 public:
  // One rule's view of one agenda.
  struct Charge {
    const AgendaConstraint* rule;
    int64_t weight;
    const SlotMask* closed;
  };
  struct Slot {
    int day;
    SlotMask bit;
  };

  // Rules about the same lessons of the same person share one agenda.
  AgendaBook(const Problem& problem, const std::vector<Term>& terms);

  int size() const { return static_cast<int>(charges_.size()); }
  int days() const { return days_; }
  bool has_teachers() const { return has_teachers_; }
  const std::vector<Charge>& charges(int agenda) const { return charges_[agenda]; }
  int slot_count(int day) const { return slot_counts_[day]; }
  const Slot& slot(PeriodId period) const { return slots_[period]; }
  // An entry for each day.
  const SlotMask* busy(int agenda) const { return &busy_[static_cast<size_t>(agenda) * days_]; }
  // An entry for each agenda: how many of its lectures are under way.
  const int32_t* counts(PeriodId period) const {
    return counts_.data() + static_cast<size_t>(period.value()) * size();
  }

  // What a charge's rule, which must have that shape, makes of these busy slots.
  int DayViolations(const Charge& charge, int day, SlotMask busy) const {
    return static_cast<const DayConstraint*>(charge.rule)
        ->DayViolations({DayId(day), slot_counts_[day], busy, charge.closed[day]});
  }
  int WeekViolations(const Charge& charge, const SlotMask* busy) const {
    return static_cast<const WeekConstraint*>(charge.rule)
        ->WeekViolations(WeekAgenda(problem_, busy, charge.closed));
  }

  // Calls `visit(agenda)` for each agenda that holds a lecture of this class and teacher.
  template <typename Visit>
  void ForEachAgenda(ClassId class_id, TeacherId teacher, const Visit& visit) const {
    const Members& members = members_[class_id];
    for (const int agenda : members.always) visit(agenda);
    for (const auto& [candidate, agenda] : members.by_teacher) {
      if (candidate == teacher) visit(agenda);
    }
  }

  // Enters the move, calling `changed(agenda, day, before, after)` for each step on the way.
  template <typename Changed>
  void Enter(const Move& move, const Changed& changed) {
    for (const Transposition& step : move) {
      if (!Matters(step)) continue;
      Count(step, step.from, -1, changed);
      Count(step, step.to, 1, changed);
    }
  }
  void Enter(const Move& move) { Enter(move, Ignore); }
  // Enters the move, and lists each agenda that it touches once. Good until the next call.
  const std::vector<int>& EnterAndList(const Move& move) {
    Enter(move, [this](int agenda, int /*day*/, SlotMask /*before*/, SlotMask /*after*/) {
      Touch(agenda);
    });
    for (const int agenda : touched_) is_touched_[agenda] = 0;
    listed_.swap(touched_);
    touched_.clear();
    return listed_;
  }
  // Puts an agenda on the next such list, though its busy slots may stay as they are.
  void Touch(int agenda) {
    if (std::exchange(is_touched_[agenda], 1) == 0) touched_.push_back(agenda);
  }
  void TakeBack(const Move& move) {
    for (const Transposition& step : move) {
      if (!Matters(step)) continue;
      Count(step, step.to, -1, Ignore);
      Count(step, step.from, 1, Ignore);
    }
  }

  static bool Matters(const Transposition& step) {
    return step.from.period != step.to.period || step.from.teacher != step.to.teacher;
  }

 private:
  struct Members {
    std::vector<int> always;
    std::vector<std::pair<TeacherId, int>> by_teacher;
  };

  static void Ignore(int /*agenda*/, int /*day*/, SlotMask /*before*/, SlotMask /*after*/) {}

  template <typename Changed>
  void Count(const Transposition& step, const Placement& at, int sign, const Changed& changed) {
    if (!at.placed()) return;
    const auto [day, first_bit] = slots_[at.period];
    const size_t agendas = size();
    int32_t* counts = counts_.data() + at.period.value() * agendas;
    ForEachAgenda(step.class_id, at.teacher, [&, day = day, first_bit = first_bit](int agenda) {
      SlotMask& busy = busy_[static_cast<size_t>(agenda) * days_ + day];
      SlotMask after = busy;
      for (int i = 0; i < step.length; ++i) {
        const bool is_busy = (counts[i * agendas + agenda] += sign) != 0;
        after = (after & ~(first_bit << i)) | (is_busy ? first_bit << i : 0);
      }
      changed(agenda, day, busy, after);
      busy = after;
    });
  }

  const Problem& problem_;
  int days_;
  bool has_teachers_ = false;
  std::vector<std::vector<Charge>> charges_;
  IdVector<ClassId, Members> members_;
  IdVector<PeriodId, Slot> slots_;
  std::vector<SlotMask> busy_;
  std::vector<int32_t> counts_;
  std::vector<int> slot_counts_;
  std::vector<int> is_touched_;
  std::vector<int> touched_;
  std::vector<int> listed_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_BOOK_H_
