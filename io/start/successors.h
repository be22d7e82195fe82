// What today's problem has in place of a teacher or room whose name is gone. Only one that the old
// timetable never uses can be that.
#ifndef SLOTMEND_IO_START_SUCCESSORS_H_
#define SLOTMEND_IO_START_SUCCESSORS_H_

#include <map>
#include <string>

#include "io/start/class_matching.h"

namespace slotmend {

// By the old name. One who may teach that teacher's classes.
std::map<std::string, TeacherId> FindNewTeachers(const LessonList& list,
                                                 const ClassMatches& classes,
                                                 const Problem& problem);

// By the old name. A room that may just have been standing empty is none.
std::map<std::string, RoomId> FindRenamedRooms(const LessonList& list, const ClassMatches& classes,
                                               const Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_START_SUCCESSORS_H_
