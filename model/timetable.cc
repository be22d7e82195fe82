#include "model/timetable.h"

#include <algorithm>

#include "glog/logging.h"

namespace slotmend {

Timetable::Timetable(const Problem& problem)
    : problem_(&problem),
      teachers_(problem.periods.size(), problem.teachers.size()),
      rooms_(problem.periods.size(), problem.rooms.size()),
      during_(problem.periods.size()) {
  if (std::any_of(problem.rooms.begin(), problem.rooms.end(), [](auto& r) { return r.shared; })) {
    seated_ = {problem.periods.size(), problem.rooms.size()};
  }
  int positions = 0;
  for (const Lecture& lecture : problem.lectures) {
    const std::vector<TeacherId>& candidates = problem.classes[lecture.class_id].teachers;
    placements_.Add(Placement::Unplaced(candidates.empty() ? TeacherId() : candidates.front()));
    first_position_.Add(positions);
    positions += lecture.length;
  }
  positions_.resize(positions);
}

Timetable::Timetable(const Problem& problem, const Placements& placements) : Timetable(problem) {
  CHECK_EQ(placements.size(), problem.lectures.size());
  for (const LectureId lecture : placements.ids()) Put(lecture, placements[lecture]);
}

bool Timetable::TeachersAreFree(LectureId lecture, TeacherId teacher, PeriodId start) const {
  const auto is_free = [&](TeacherId someone) {
    for (const PeriodId period : IdRange(start, problem_->lectures[lecture].length)) {
      const LectureId holder = Holder(someone, period);
      if (holder && holder != lecture) return false;
    }
    return true;
  };
  const std::vector<TeacherId>& co_teachers = problem_->ClassOf(lecture).co_teachers;
  return (!teacher || is_free(teacher)) &&
         std::all_of(co_teachers.begin(), co_teachers.end(), is_free);
}

bool Timetable::RoomIsFree(LectureId lecture, RoomId room, PeriodId start) const {
  for (const PeriodId period : IdRange(start, problem_->lectures[lecture].length)) {
    const LectureId holder = Holder(room, period);
    if (holder && holder != lecture) return false;
  }
  return true;
}

void Timetable::Book(LectureId lecture, PeriodId start, TeacherId teacher, RoomId room) {
  Lift(lecture);
  if (!start) return Put(lecture, Placement::Unplaced(teacher));
  CHECK(problem_->Fits(lecture, start));
  Placement at = Placement::At(start, teacher, room);
  at.virtual_teacher = !TeachersAreFree(lecture, teacher, start);
  at.virtual_room =
      room ? !RoomIsFree(lecture, room, start) : problem_->ClassOf(lecture).needs_room;
  Put(lecture, at);
}

void Timetable::Apply(const Move& move) {
  if (move.empty()) return;
  const bool forward = placements_[move[0].lecture] == move[0].from;
  for (const Transposition& step : move) Lift(step.lecture);
  for (const Transposition& step : move) Put(step.lecture, forward ? step.to : step.from);
}

bool Timetable::Allows(const Move& move) const {
  Timetable after = *this;
  IdSet<LectureId> seen(placements_.size());
  for (const Transposition& step : move) {
    if (seen.contains(step.lecture) || step.from != placements_[step.lecture] ||
        step.from == step.to) {
      return false;
    }
    seen.insert(step.lecture);
    after.Lift(step.lecture);
  }
  bool allowed = true;
  for (const Transposition& step : move) {
    const Placement& to = step.to;
    if (!to.placed()) {
      allowed &= to == Placement::Unplaced(to.teacher);
      continue;
    }
    if (!to.room_period || !problem_->Fits(step.lecture, to.period) ||
        !problem_->Fits(step.lecture, to.room_period) ||
        (!to.room && !to.virtual_room && problem_->ClassOf(step.lecture).needs_room)) {
      return false;
    }
    after.ForEachTuple(step.lecture, to, [&](LectureId& holder) {
      allowed &= !holder;
      holder = step.lecture;
    });
  }
  return allowed;
}

template <typename Visit>
void Timetable::ForEachTuple(LectureId lecture, const Placement& at, const Visit& visit) {
  const Lecture& facts = problem_->lectures[lecture];
  const bool holds_room = at.room && !at.virtual_room && !problem_->rooms[at.room].shared;
  for (int i = 0; i < facts.length; ++i) {
    if (holds_room) visit(rooms_(at.room_period + i, at.room));
    if (at.virtual_teacher) continue;
    if (at.teacher) visit(teachers_(at.period + i, at.teacher));
    for (const TeacherId co_teacher : problem_->classes[facts.class_id].co_teachers) {
      if (co_teacher != at.teacher) visit(teachers_(at.period + i, co_teacher));
    }
  }
}

void Timetable::Seat(LectureId lecture, const Placement& at, int sign) {
  if (seated_.empty() || !at.room) return;
  for (const PeriodId period : IdRange(at.room_period, problem_->lectures[lecture].length)) {
    seated_(period, at.room) += int64_t{sign} * problem_->ClassOf(lecture).students;
  }
}

void Timetable::Lift(LectureId lecture) {
  const Placement& at = placements_[lecture];
  if (!at.placed()) return;
  ForEachTuple(lecture, at, [](LectureId& holder) { holder = LectureId(); });
  Seat(lecture, at, -1);
  for (int i = 0; i < problem_->lectures[lecture].length; ++i) {
    const PeriodId period = at.period + i;
    std::vector<LectureId>& list = during_[period];
    const int position = positions_[first_position_[lecture] + i];
    const LectureId last = list.back();
    list[position] = last;
    positions_[first_position_[last] + (period - placements_[last].period)] = position;
    list.pop_back();
  }
}

void Timetable::Put(LectureId lecture, const Placement& at) {
  placements_[lecture] = at;
  if (!at.placed()) return;
  ForEachTuple(lecture, at, [&](LectureId& holder) {
    DCHECK(!holder) << "lecture " << lecture << " takes a tuple of lecture " << holder;
    holder = lecture;
  });
  Seat(lecture, at, 1);
  for (int i = 0; i < problem_->lectures[lecture].length; ++i) {
    std::vector<LectureId>& list = during_[at.period + i];
    positions_[first_position_[lecture] + i] = static_cast<int>(list.size());
    list.push_back(lecture);
  }
}

}  // namespace slotmend
