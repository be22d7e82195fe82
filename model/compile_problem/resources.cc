// Rooms and teachers.
#include <map>

#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend::compiling {

void AddRooms(Compilation& work) {
  std::map<std::string, int> site_ids;
  for (int i = 0; i < work.source.rooms_size(); ++i) {
    const proto::Room& entry = work.source.rooms(i);
    const std::string path = Indexed("rooms", i);
    work.Declare(work.problem.room_names, path, entry.name());
    Room room;
    room.name = entry.name();
    room.tags.assign(entry.tags().begin(), entry.tags().end());
    if (entry.has_seats()) {
      room.seats = work.InRange(path + ".seats", "seats", entry.seats(), 0, kMaxStudents);
    }
    room.features = work.Features(entry.features());
    room.site = Intern(entry.site(), site_ids, work.problem.sites);
    room.shared = entry.shared();
    room.closed = work.Periods(path + ".closed", entry.closed());
    work.problem.rooms.Add(std::move(room));
  }
  work.DeclareCodes(work.problem.room_names, "rooms", work.source.rooms());
}

void AddTeachers(Compilation& work) {
  for (int i = 0; i < work.source.teachers_size(); ++i) {
    const proto::Teacher& entry = work.source.teachers(i);
    const std::string path = Indexed("teachers", i);
    work.Declare(work.problem.teacher_names, path, entry.name());
    Teacher teacher;
    teacher.name = entry.name();
    teacher.tags.assign(entry.tags().begin(), entry.tags().end());
    teacher.unavailable = work.Periods(path + ".unavailable", entry.unavailable());
    teacher.home_room = work.HomeRoom(path, entry.home_room());
    if (entry.has_least_load()) {
      teacher.least_load =
          work.InRange(path + ".least_load", "the least load", entry.least_load(), 0, kMaxPeriods);
    }
    if (entry.has_most_load()) {
      teacher.most_load = work.InRange(path + ".most_load", "the most load", entry.most_load(),
                                       teacher.least_load.value_or(0), kMaxPeriods);
    }
    work.problem.teachers.Add(std::move(teacher));
  }
  work.DeclareCodes(work.problem.teacher_names, "teachers", work.source.teachers());
}

}  // namespace slotmend::compiling
