// A timetable in FET's way: hard constraints that lock each activity to a time and a room.
#ifndef SLOTMEND_IO_FET_LOCKS_H_
#define SLOTMEND_IO_FET_LOCKS_H_

#include <string>

#include "absl/status/status.h"
#include "io/fet/school.h"
#include "io/timetable_builder.h"

namespace slotmend::fet {

// Reads nothing else of `document`, and knows activities by their ids.
absl::Status ReadLocks(Document& document, const School& school, TimetableBuilder& builder);

// With the names that they have in `document`, whose school may differ from today's.
absl::Status ListActivities(Document& document, const School& today, LessonList& list);

// The school's file with the locks that it does not have yet, and not a byte changed. Those of
// `permanent` are what FET calls permanently locked.
std::string WithLocks(const School& school, const Timetable& timetable, const Locks& permanent);

}  // namespace slotmend::fet

#endif  // SLOTMEND_IO_FET_LOCKS_H_
