// Timetables in any format: the problem's own, unless the path's ending names another.
#ifndef SLOTMEND_IO_TIMETABLE_FILE_H_
#define SLOTMEND_IO_TIMETABLE_FILE_H_

#include <string>

#include "absl/status/statusor.h"
#include "io/format.h"
#include "io/timetable_builder.h"  // IWYU pragma: export

namespace slotmend {

// `problem` is `file` compiled, and must outlive the result. Double bookings and missing lectures
// are no errors here: the rules find them.
absl::StatusOr<TimetableFile> ReadTimetable(const std::string& path, const ProblemFile& file,
                                            const Problem& problem,
                                            const ReadOptions& options = {});

// For a problem that may have changed since the file was written.
absl::StatusOr<LessonList> ListLessons(const std::string& path, const ProblemFile& file,
                                       const Problem& problem, const ReadOptions& options = {});

// Whether the problem has all that the format of `path` needs, as calendars need dates and bell
// times. To be asked before a search.
absl::Status CheckTimetableOutput(const std::string& path, const ProblemFile& file,
                                  const Problem& problem);

absl::Status WriteTimetable(const std::string& path, const ProblemFile& file,
                            const Timetable& timetable, Notes* notes = nullptr,
                            const Locks& locks = {});

}  // namespace slotmend

#endif  // SLOTMEND_IO_TIMETABLE_FILE_H_
