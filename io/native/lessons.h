// A timetable as a list of lessons with names.
#ifndef SLOTMEND_IO_NATIVE_LESSONS_H_
#define SLOTMEND_IO_NATIVE_LESSONS_H_

#include <string>
#include <vector>

#include "io/format.h"
#include "io/timetable_builder.h"
#include "model/timetable.h"
#include "model/timetable.pb.h"

namespace slotmend {

struct LessonLine {
  std::string where;  // "file:line".
  proto::Lesson lesson;
  // Its slot has been removed, though another may have that name now.
  bool has_lost_its_slot = false;
};

// A lesson for every lecture, placed or not, in the order of their ids.
proto::Timetable ToProto(const Timetable& timetable, const Locks& locks);

Lock LockOf(const proto::Lesson& lesson);
void SetLock(Lock lock, proto::Lesson& lesson);

// Lines without a number take the lectures that the others leave, of their own length. A line
// without a teacher has the teacher of its class's other lines, or the only candidate.
void BookLessons(const std::vector<LessonLine>& lines, TimetableBuilder& builder);

// Lines that say too little are warnings.
void ListLines(const std::vector<LessonLine>& lines, const Problem& problem, LessonList& list);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_LESSONS_H_
