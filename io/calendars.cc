#include "io/calendars.h"

#include "io/native/calendar/calendar_files.h"

namespace slotmend {
namespace {

ProblemFile FromNoFile(const proto::Problem& source) {
  ProblemFile file;
  file.problem = source;
  return file;
}

}  // namespace

absl::Status CheckCalendars(const proto::Problem& source, const Problem& problem) {
  return CheckCalendar(FromNoFile(source), problem);
}

absl::Status WriteCalendars(const std::string& path, const proto::Problem& source,
                            const Timetable& timetable, std::vector<std::string>* notes) {
  const absl::StatusOr<Notes> written = (path.ends_with('/') ? WriteCalendarFolder : WriteCalendar)(
      path, FromNoFile(source), timetable);
  if (written.ok() && notes != nullptr) *notes = *written;
  return written.status();
}

}  // namespace slotmend
