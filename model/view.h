// Public. What rules read: a timetable as it is, or as a move would leave it.
#ifndef SLOTMEND_MODEL_VIEW_H_
#define SLOTMEND_MODEL_VIEW_H_

#include <algorithm>

#include "model/move.h"
#include "model/timetable.h"

namespace slotmend {

class View {
 public:
  View(const Timetable& timetable)  // NOLINT(google-explicit-constructor): a timetable is a view.
      : timetable_(&timetable) {}

  const Problem& problem() const { return timetable_->problem(); }

  const Placement& operator[](LectureId lecture) const {
    return Moves(lecture) ? *moved_to_[lecture.value()] : (*timetable_)[lecture];
  }
  // None while unplaced.
  DayId DayOf(LectureId lecture) const {
    const PeriodId period = (*this)[lecture].period;
    return period ? problem().periods[period].day : DayId();
  }
  // The slots that the lecture takes on a day.
  SlotMask SlotsOf(LectureId lecture, DayId day) const {
    const PeriodId start = (*this)[lecture].period;
    const IdRange<PeriodId> periods = problem().days[day].periods;
    if (!periods.contains(start)) return 0;
    return SlotRun(start - periods[0], problem().lectures[lecture].length);
  }
  // As its teacher or a co-teacher, placed or not.
  bool Teaches(TeacherId teacher, LectureId lecture) const {
    const std::vector<TeacherId>& others = problem().ClassOf(lecture).co_teachers;
    return (*this)[lecture].teacher == teacher ||
           std::find(others.begin(), others.end(), teacher) != others.end();
  }

  // Calls `visit(lecture)` for each lecture under way in a period.
  template <typename Visit>
  void ForEachDuring(PeriodId period, const Visit& visit) const {
    for (const LectureId lecture : timetable_->During(period)) {
      if (!Moves(lecture)) visit(lecture);
    }
    if (move_ == nullptr) return;
    for (const Transposition& step : *move_) {
      if (Overlap(step.to.period, step.length, period, 1) != 0) visit(step.lecture);
    }
  }

 private:
  friend class Overlay;

  bool Moves(LectureId lecture) const {
    return move_ != nullptr && moved_to_[lecture.value()] != nullptr;
  }

  const Timetable* timetable_;
  const Move* move_ = nullptr;
  const Placement* const* moved_to_ = nullptr;
};

// Shows a timetable as a move would leave it, without touching it.
class Overlay {
 public:
  explicit Overlay(const Timetable& timetable)
      : timetable_(timetable), moved_to_(timetable.placements().size()) {}

  // Returns `read(view)`. The view is good for that call only.
  template <typename Read>
  auto Show(const Move& move, const Read& read) {
    for (const Transposition& step : move) moved_to_[step.lecture.value()] = &step.to;
    View view(timetable_);
    view.move_ = &move;
    view.moved_to_ = moved_to_.data();
    auto result = read(view);
    for (const Transposition& step : move) moved_to_[step.lecture.value()] = nullptr;
    return result;
  }

 private:
  const Timetable& timetable_;
  std::vector<const Placement*> moved_to_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_VIEW_H_
