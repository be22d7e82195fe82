#include "engine/domains/claims.h"

#include <algorithm>

namespace slotmend {

PeriodSet FittingStarts(const Problem& problem, LectureId lecture) {
  PeriodSet starts(problem.periods.size());
  for (const PeriodId start : problem.periods.ids()) {
    if (problem.Fits(lecture, start)) starts.insert(start);
  }
  return starts;
}

Claims::Claims(const Problem& of)
    : problem(of),
      closed_teachers(of.teachers.size(), PeriodSet(of.periods.size())),
      closed_attendees(of.attendees.size(), PeriodSet(of.periods.size())),
      closed_rooms(of.rooms.size(), PeriodSet(of.periods.size())),
      seats(of.rooms.size(), std::numeric_limits<int>::max()),
      loads(of.teachers.size()) {
  demanded.fill(IdSet<ClassId>(of.classes.size()));
  for (const LectureId lecture : of.lectures.ids()) {
    starts.Add(FittingStarts(of, lecture));
    rooms.Add(IdSet<RoomId>(of.rooms.size(), of.ClassOf(lecture).needs_room));
  }
}

void Claims::LimitToSeats(RoomId room) {
  seats[room] = problem.rooms[room].seats.value_or(seats[room]);
}

void Claims::LimitLoad(TeacherId teacher, int least, int most) {
  loads[teacher] = {std::max(least, loads[teacher].least), std::min(most, loads[teacher].most)};
}

}  // namespace slotmend
