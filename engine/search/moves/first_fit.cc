#include "engine/search/moves/first_fit.h"

namespace slotmend {

FirstFit::FirstFit(const Timetable& timetable, const Domains& domains, Draft& draft)
    : problem_(timetable.problem()),
      timetable_(timetable),
      domains_(domains),
      draft_(draft),
      simple_(problem_.teachers.empty()) {
  for (const Class& entry : problem_.classes) {
    simple_ &= entry.needs_room && entry.load == entry.lectures.size();
  }
  for (const RoomId room : problem_.rooms.ids()) {
    simple_ &= !problem_.rooms[room].shared && domains.Closed(room).empty();
  }
}

inline bool FirstFit::Seat(LectureId lecture, PeriodId start, LectureId leaving, Move& move) const {
  const auto add = [&](LectureId id, RoomId room) {
    move.Add(problem_, id, timetable_[id], Placement::At(start, TeacherId(), room));
    return true;
  };
  if (!start) return add(lecture, RoomId());
  // One that fits any room needs no particular one, and so gives way.
  LectureId yielding;
  for (const RoomId room : domains_.Rooms(lecture)) {
    const LectureId holder = timetable_.Holder(room, start);
    if (!holder || holder == leaving) return add(lecture, room);
    if (!yielding && domains_.FitsAnyRoom(holder)) yielding = holder;
  }
  if (!yielding || !timetable_[yielding].regular()) return false;
  for (const RoomId room : domains_.Rooms(yielding)) {
    const LectureId holder = timetable_.Holder(room, start);
    if (!holder || holder == leaving) {
      return add(lecture, timetable_[yielding].room) && add(yielding, room);
    }
  }
  return false;
}

bool FirstFit::Put(LectureId lecture, PeriodId start) {
  if (!start) return true;
  const TeacherId teacher = timetable_[lecture].teacher;
  return (!teacher || domains_.IsOpen(teacher, start, problem_.lectures[lecture].length)) &&
         draft_.Put(lecture, start, RoomId());
}

bool FirstFit::Shift(LectureId lecture, PeriodId start, Move& move) {
  if (start == timetable_[lecture].period || !MayGo(lecture, start)) return false;
  if (IsSimple(lecture)) return Seat(lecture, start, LectureId(), move);
  draft_.Begin();
  draft_.Lift(lecture);
  return Put(lecture, start) && draft_.Finish(move);
}

bool FirstFit::Swap(LectureId a, LectureId b, Move& move) {
  const PeriodId first = timetable_[a].period;
  const PeriodId second = timetable_[b].period;
  if (first == second || !MayGo(a, second) || !MayGo(b, first)) return false;
  if (IsSimple(a) && IsSimple(b)) return Seat(a, second, b, move) && Seat(b, first, a, move);
  draft_.Begin();
  draft_.Lift(a);
  draft_.Lift(b);
  return Put(a, second) && Put(b, first) && draft_.Finish(move);
}

}  // namespace slotmend
