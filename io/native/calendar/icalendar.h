// Lessons as iCalendar text (RFC 5545), in floating local time.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_

#include <string>
#include <vector>

#include "io/native/calendar/event.h"
#include "io/native/calendar/schedule.h"
#include "model/timetable.h"

namespace slotmend {

// As Event::details.
std::vector<std::string> EventDetails(const Timetable& timetable, const Schedule& schedule,
                                      LectureId lecture);

// Empty for one that never takes place.
std::string EventText(const Event& event);

std::string CalendarText(const std::string& title, const std::string& events);

// Those of a calendar that Slotmend wrote. None for any other text.
std::vector<Event> ReadEvents(const std::string& calendar);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_ICALENDAR_H_
