#include "engine/search/draft.h"

namespace slotmend {

Draft::Draft(const Timetable& timetable, const Domains& domains)
    : problem_(timetable.problem()),
      timetable_(timetable),
      domains_(domains),
      entries_(problem_.lectures.size()),
      teachers_(problem_.periods.size(), problem_.teachers.size()),
      rooms_(problem_.periods.size(), problem_.rooms.size()),
      visited_(problem_.rooms.size()) {}

Placement& Draft::Edit(LectureId lecture) {
  Entry& entry = entries_[lecture];
  if (entry.stamp != stamp_) {
    entry = {stamp_, timetable_[lecture]};
    changed_.push_back(lecture);
  }
  return entry.at;
}

bool Draft::HasSpace(LectureId lecture, RoomId room, PeriodId start) const {
  for (const PeriodId period : IdRange(start, problem_.lectures[lecture].length)) {
    if (Holder(room, period) || domains_.Closed(room).contains(period)) return false;
    if (!problem_.rooms[room].shared) continue;
    const Cell& cell = rooms_(period, room);
    const int64_t seated =
        timetable_.Seated(room, period) + (cell.stamp == stamp_ ? cell.added_students : 0);
    if (seated + problem_.ClassOf(lecture).students > domains_.Seats(room)) return false;
  }
  return true;
}

bool Draft::TeachersAreFree(LectureId lecture, TeacherId teacher, PeriodId start) const {
  for (const PeriodId period : IdRange(start, problem_.lectures[lecture].length)) {
    if (teacher && Holder(teacher, period)) return false;
    for (const TeacherId co_teacher : problem_.ClassOf(lecture).co_teachers) {
      if (Holder(co_teacher, period)) return false;
    }
  }
  return true;
}

void Draft::BookTeachers(LectureId lecture, const Placement& at, LectureId holder) {
  if (at.virtual_teacher) return;
  for (const PeriodId period : IdRange(at.period, problem_.lectures[lecture].length)) {
    if (at.teacher) teachers_(period, at.teacher) = {stamp_, holder};
    for (const TeacherId co_teacher : problem_.ClassOf(lecture).co_teachers) {
      teachers_(period, co_teacher) = {stamp_, holder};
    }
  }
}

void Draft::BookRoom(LectureId lecture, RoomId room, PeriodId start, bool take) {
  for (const PeriodId period : IdRange(start, problem_.lectures[lecture].length)) {
    Cell& cell = rooms_(period, room);
    if (!problem_.rooms[room].shared) {
      cell = {stamp_, take ? lecture : LectureId()};
      continue;
    }
    if (cell.stamp != stamp_) cell = {stamp_, LectureId()};
    cell.added_students += (take ? 1 : -1) * problem_.ClassOf(lecture).students;
  }
}

void Draft::Lift(LectureId lecture) {
  Placement& at = Edit(lecture);
  if (!at.placed()) return;
  BookTeachers(lecture, at, LectureId());
  if (at.room && !at.virtual_room) BookRoom(lecture, at.room, at.room_period, /*take=*/false);
  at = Placement::Unplaced(at.teacher);
}

bool Draft::PutExactly(LectureId lecture, const Placement& at) {
  const bool real_room = at.room && !at.virtual_room;
  if (!at.virtual_teacher && !TeachersAreFree(lecture, at.teacher, at.period)) return false;
  for (int i = 0; real_room && i < problem_.lectures[lecture].length; ++i) {
    if (Holder(at.room, at.room_period + i)) return false;
  }
  Edit(lecture) = at;
  BookTeachers(lecture, at, lecture);
  if (real_room) BookRoom(lecture, at.room, at.room_period, /*take=*/true);
  return true;
}

bool Draft::Put(LectureId lecture, PeriodId start, RoomId room) {
  room_rivals_.clear();
  const TeacherId teacher = (*this)[lecture].teacher;
  if (!TeachersAreFree(lecture, teacher, start)) return false;
  if (!problem_.ClassOf(lecture).needs_room) {
    room = RoomId();
  } else if (!room || !domains_.MayUse(lecture, room) || !HasSpace(lecture, room, start)) {
    room = FreeRoom(lecture, start);
    ++path_stamp_;
    if (!room) room = VacateRoom(lecture, start);
    if (!room) return false;
  }
  const Placement& at = Edit(lecture) = Placement::At(start, teacher, room);
  BookTeachers(lecture, at, lecture);
  if (room) BookRoom(lecture, room, start, /*take=*/true);
  return true;
}

// The first with enough seats, else the last: seats may be a soft rule only.
RoomId Draft::FreeRoom(LectureId lecture, PeriodId start) const {
  const int students = problem_.ClassOf(lecture).students;
  RoomId found;
  for (const RoomId room : domains_.Rooms(lecture)) {
    if (Holder(room, start) || !HasSpace(lecture, room, start)) continue;
    found = room;
    if (problem_.rooms[room].seats.value_or(students) >= students) break;
  }
  return found;
}

RoomId Draft::VacateRoom(LectureId lecture, PeriodId start) {
  const int length = problem_.lectures[lecture].length;
  const auto only_holder = [&](RoomId room) {
    LectureId only;
    for (const PeriodId period : IdRange(start, length)) {
      const LectureId holder = Holder(room, period);
      if (domains_.Closed(room).contains(period) || (holder && only && holder != only)) {
        return LectureId();
      }
      if (holder) only = holder;
    }
    return only;
  };
  // Claims all its rooms before going deeper, which keeps paths short.
  const size_t first = room_rivals_.size();
  for (const RoomId room : domains_.Rooms(lecture)) {
    if (std::exchange(visited_[room], path_stamp_) == path_stamp_) continue;
    if (const LectureId holder = only_holder(room)) room_rivals_.push_back(holder);
  }
  const size_t last = room_rivals_.size();
  for (const bool deeper : {false, true}) {
    for (size_t i = first; i < last; ++i) {
      const LectureId rival = room_rivals_[i];
      const Placement at = (*this)[rival];
      // A rival that fits any room has either found a free one already or shown that none is left.
      if (deeper && domains_.FitsAnyRoom(rival) && length == 1) continue;
      const RoomId other =
          deeper ? VacateRoom(rival, at.room_period) : FreeRoom(rival, at.room_period);
      if (!other) continue;
      BookRoom(rival, at.room, at.room_period, /*take=*/false);
      BookRoom(rival, other, at.room_period, /*take=*/true);
      Edit(rival).room = other;
      return at.room;
    }
  }
  return {};
}

bool Draft::Finish(Move& move) const {
  for (const LectureId lecture : changed_) {
    const Placement& to = entries_[lecture].at;
    if (to != timetable_[lecture]) move.Add(problem_, lecture, timetable_[lecture], to);
  }
  return !move.empty();
}

}  // namespace slotmend
