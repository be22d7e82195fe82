#include "io/timetable_file.h"

#include "absl/strings/match.h"
#include "io/formats.h"

namespace slotmend {
namespace {

// Null only for a problem that came from no file.
const Format* TimetableFormat(const std::string& path, const ProblemFile& file) {
  const Format* named = FormatWithEnding(path);
  const bool usable =
      named != nullptr && !named->own_problems_only && named->write_timetable != nullptr;
  return usable ? named : file.format;
}

absl::Status Unreadable(const std::string& path) {
  return absl::InvalidArgumentError(path + ": a timetable cannot be read from this kind of file");
}

}  // namespace

absl::StatusOr<TimetableFile> ReadTimetable(const std::string& path, const ProblemFile& file,
                                            const Problem& problem, const ReadOptions& options) {
  const Format* format = TimetableFormat(path, file);
  if (format == nullptr || format->read_timetable == nullptr) return Unreadable(path);
  TimetableBuilder builder(problem);
  if (absl::Status read = format->read_timetable(path, file, options, builder); !read.ok()) {
    return read;
  }
  return std::move(builder).Finish();
}

absl::StatusOr<LessonList> ListLessons(const std::string& path, const ProblemFile& file,
                                       const Problem& problem, const ReadOptions& options) {
  const Format* format = TimetableFormat(path, file);
  if (format == nullptr || format->list_lessons == nullptr) return Unreadable(path);
  LessonList list;
  if (absl::Status read = format->list_lessons(path, file, problem, options, list); !read.ok())
    return read;
  return list;
}

absl::Status CheckTimetableOutput(const std::string& path, const ProblemFile& file,
                                  const Problem& problem) {
  // Any other ending gets the problem's own format, which the programs for these would not open.
  for (const char* ending : {".docx", ".htm", ".html", ".ods", ".pdf", ".xls", ".xlsx"}) {
    if (!absl::EndsWithIgnoreCase(path, ending)) continue;
    return absl::InvalidArgumentError(
        path +
        ": a timetable is not written in this format; .csv opens in a spreadsheet, and "
        "--report=FILE.html writes a page to print");
  }
  const Format* format = TimetableFormat(path, file);
  if (format == nullptr || format->check_timetable_output == nullptr) {
    if (!path.ends_with('/')) return absl::OkStatus();
    return absl::InvalidArgumentError(
        path + ": a timetable is one file; only calendars, as week.ics/, fill a folder");
  }
  return format->check_timetable_output(file, problem);
}

absl::Status WriteTimetable(const std::string& path, const ProblemFile& file,
                            const Timetable& timetable, Notes* notes, const Locks& locks) {
  const Format* format = TimetableFormat(path, file);
  if (format == nullptr || format->write_timetable == nullptr) {
    return absl::InvalidArgumentError(path +
                                      ": a timetable cannot be written to this kind of file");
  }
  const absl::StatusOr<Notes> written = format->write_timetable(path, file, timetable, locks);
  if (written.ok() && notes != nullptr) *notes = *written;
  return written.status();
}

}  // namespace slotmend
