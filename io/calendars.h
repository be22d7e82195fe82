// Public. Calendars for a problem that was built in code. StoredProblem::WriteTimetable() writes
// them for one from a file.
#ifndef SLOTMEND_IO_CALENDARS_H_
#define SLOTMEND_IO_CALENDARS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "model/timetable.h"

namespace slotmend {

namespace proto {
class Problem;
}  // namespace proto

// Whether it has the lessons, dates and bell times that calendars need. `problem` is `source`
// compiled.
absl::Status CheckCalendars(const proto::Problem& source, const Problem& problem);

// One iCalendar file; or for a path that ends in "/", a folder with one for each teacher, group and
// room. Events that are there already keep their identity. `notes` gets what the user should know.
absl::Status WriteCalendars(const std::string& path, const proto::Problem& source,
                            const Timetable& timetable, std::vector<std::string>* notes = nullptr);

}  // namespace slotmend

#endif  // SLOTMEND_IO_CALENDARS_H_
