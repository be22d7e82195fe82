// A timetable as one calendar, or as a folder with one for each teacher, group and room.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_CALENDAR_FILES_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_CALENDAR_FILES_H_

#include <string>

#include "io/format.h"

namespace slotmend {

// Whether the problem has the lessons, dates and bell times that calendars need.
absl::Status CheckCalendar(const ProblemFile& file, const Problem& problem);

absl::StatusOr<Notes> WriteCalendar(const std::string& path, const ProblemFile& file,
                                    const Timetable& timetable);

// Also removes the calendars that it wrote earlier for whoever now has no lessons.
absl::StatusOr<Notes> WriteCalendarFolder(const std::string& path, const ProblemFile& file,
                                          const Timetable& timetable);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_CALENDAR_FILES_H_
