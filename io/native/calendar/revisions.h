// UIDs and versions, by which a calendar program updates an event instead of adding another.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_REVISIONS_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_REVISIONS_H_

#include <span>
#include <string>
#include <vector>

#include "io/native/calendar/event.h"
#include "model/problem.h"

namespace slotmend {

// It depends on no date, time or place.
std::string Uid(const std::string& school, const Problem& problem, LectureId lecture);

// Sets the versions. An event that is among the `earlier` ones of this school takes over its UID,
// and its version too if nothing has changed. Any other version comes from `now`, so that it is
// later than one in a file that we do not see.
void Revise(const std::string& school, std::vector<Event> earlier, absl::Time now,
            std::span<Event> events);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_REVISIONS_H_
