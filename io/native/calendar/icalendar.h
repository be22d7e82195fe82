// Lessons as iCalendar text (RFC 5545), in floating local time.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_

#include <string>

#include "absl/time/time.h"
#include "io/native/calendar/schedule.h"
#include "model/timetable.h"

namespace slotmend {

// How each of our calendars begins.
inline constexpr char kCalendarOpening[] =
    "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Slotmend//Timetable//EN\r\n";

// Empty for a lecture that never takes place. Its UID does not depend on where or when it is, so
// that importing a newer timetable moves the event.
std::string EventText(const Timetable& timetable, const Schedule& schedule, LectureId lecture,
                      absl::Time now);

std::string CalendarText(const std::string& title, const std::string& events);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_
