// Public. What the file of a timetable holds.
#ifndef SLOTMEND_IO_WRITTEN_TIMETABLE_H_
#define SLOTMEND_IO_WRITTEN_TIMETABLE_H_

#include <string>
#include <vector>

#include "model/timetable.h"

namespace slotmend {

// What of a lesson stays as it is when its timetable is mended or improved.
struct Lock {
  bool time = false;
  bool room = false;
  bool teacher = false;

  bool any() const { return time || room || teacher; }
  bool all() const { return time && room && teacher; }
};

// One for each lecture, or empty if nothing is locked.
using Locks = IdVector<LectureId, Lock>;

// A file that fits its problem.
struct TimetableFile {
  Timetable timetable;
  Locks locks{};
  std::vector<std::string> warnings{};  // Each as "file:line: cause".
  // Each as "file:line"; empty for a lecture that the file does not have.
  IdVector<LectureId, std::string> rows{};
  // What was not read though it seems to matter, as 'column "Week" of timetable.csv'.
  std::vector<std::string> ignored{};
};

// A lesson in the file's own words, which the problem may no longer have. What the file does not
// say is empty, or 0.
struct WrittenLesson {
  std::string where{};  // "file:line".
  std::string class_name{};
  std::string course{};
  std::vector<std::string> groups{};
  // Which of the class's lectures, from 1.
  int lecture = 0;
  int length = 0;
  // "Mon 3"; empty if it is not placed.
  std::string when{};
  // The same in today's problem; none if that period is gone.
  PeriodId period{};
  std::string teacher{};
  std::vector<std::string> co_teachers{};
  std::string room{};
  Lock lock{};
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_WRITTEN_TIMETABLE_H_
