// Public. A timetable from before a change, in the terms of the changed problem.
#ifndef SLOTMEND_IO_OLD_TIMETABLE_H_
#define SLOTMEND_IO_OLD_TIMETABLE_H_

#include <string>
#include <vector>

#include "engine/mend/mend.h"
#include "io/written_timetable.h"

namespace slotmend {

struct OldTimetable {
  // For Mend(), Patched() and FindChanges().
  std::vector<OldLesson> lessons{};
  // Each of those as the file has it.
  std::vector<WrittenLesson> written{};
  // The lessons of classes that are gone.
  std::vector<WrittenLesson> unmatched{};
  // Guesses that everyone should hear of, as "Room R1 is now called Oak."
  std::vector<std::string> renames{};
  // A sentence for each lock on something that the problem no longer offers. No timetable keeps it.
  std::vector<std::string> impossible_locks{};
  // False if the file names none, as then it may only have left them out.
  bool names_co_teachers = false;
  // Nothing had to be renamed, dropped or guessed. It may still break rules, or lack lectures.
  bool fits = true;
  std::vector<std::string> warnings{};  // Each as "file:line: cause".
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_OLD_TIMETABLE_H_
