#include "io/native/formats.h"

#include <algorithm>
#include <filesystem>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/native/bells.h"
#include "io/native/calendar/calendar_files.h"
#include "io/native/lessons.h"
#include "io/native/messages/message_file.h"
#include "io/native/messages/reading.h"
#include "io/native/sheets/problem_sheets.h"
#include "io/native/sheets/sheet_files.h"
#include "io/native/timetable_sheet.h"
#include "io/text/read_file.h"
#include "io/timetable_builder.h"
#include "model/limits.h"

namespace slotmend {
namespace {

bool NamesAProto(const std::string& path) {
  return std::ranges::any_of(MessageEndings(), [&](const std::string& ending) {
    return absl::EndsWithIgnoreCase(path, ending);
  });
}

absl::Status HandOver(Reading reading, ProblemFile& file) {
  if (reading.stopped) return reading.status();
  file.ignored = std::move(reading.ignored);
  file.sources = std::move(reading.sources);
  file.mistakes = std::move(reading.mistakes);
  file.warnings = std::move(reading.warnings);
  return absl::OkStatus();
}

absl::Status ReadProto(const std::string& path, const ReadOptions& options, ProblemFile& file) {
  Reading reading{.encoding = options.encoding};
  ReadMessage(path, file.problem, reading);
  return HandOver(std::move(reading), file);
}

absl::Status ReadSheets(const std::string& path, const ReadOptions& options, ProblemFile& file) {
  if (absl::Status whole = CheckFolderIsWhole(path); !whole.ok()) return whole;
  Reading reading{.encoding = options.encoding};
  file.problem = ReadProblemSheets(path, reading);
  // A writer may have begun meanwhile.
  if (absl::Status whole = CheckFolderIsWhole(path); !whole.ok()) return whole;
  const absl::StatusOr<SheetFiles> files = FindSheets(path);
  file.is_named_after_path = files.ok() && !files->paths.contains(Sheet::kAbout);
  return HandOver(std::move(reading), file);
}

proto::Problem WithVersion(proto::Problem problem) {
  problem.set_format_version(kFormatVersion);
  return problem;
}

absl::Status WriteProto(const proto::Problem& problem, const std::string& path) {
  return WriteMessage(WithVersion(problem), path);
}

absl::StatusOr<Notes> WriteSheets(const proto::Problem& problem, const std::string& path) {
  return WriteProblemSheets(WithVersion(problem), path);
}

std::vector<LessonLine> ReadTimetableProto(const std::string& path, Reading& reading) {
  proto::Timetable timetable;
  ReadMessage(path, timetable, reading);
  std::vector<LessonLine> lines;
  for (int i = 0; i < timetable.lessons_size(); ++i) {
    const std::string field = Indexed("lessons", i);
    const std::string where = reading.sources.Locate(field);
    lines.push_back(
        {where == path ? absl::StrCat(path, ": ", field) : where, timetable.lessons(i)});
  }
  return lines;
}

// A timetable is CSV unless its ending says otherwise.
std::vector<LessonLine> ReadLines(const std::string& path, Reading& reading) {
  return (NamesAProto(path) ? ReadTimetableProto : ReadTimetableSheet)(path, reading);
}

absl::Status ReadLessons(const std::string& path, const ProblemFile&, const ReadOptions& options,
                         TimetableBuilder& builder) {
  Reading reading{.encoding = options.encoding};
  std::vector<LessonLine> lines = ReadLines(path, reading);
  if (reading.stopped) return reading.status();
  FollowBells(builder.problem(), lines, reading.warnings);
  builder.warnings() = std::move(reading.warnings);
  builder.ignored() = std::move(reading.ignored);
  BookLessons(lines, builder);
  if (reading.mistakes.empty()) return absl::OkStatus();
  std::string all(reading.status().message());
  if (const auto rest = std::move(builder).Finish(); !rest.ok()) {
    all += "\n" + std::string(rest.status().message());
  }
  return absl::InvalidArgumentError(all);
}

absl::Status ListNamedLessons(const std::string& path, const ProblemFile&, const Problem& problem,
                              const ReadOptions& options, LessonList& list) {
  Reading reading{.encoding = options.encoding};
  std::vector<LessonLine> lines = ReadLines(path, reading);
  if (absl::Status read = reading.status(); !read.ok()) return read;
  list.warnings = std::move(reading.warnings);
  list.ignored = std::move(reading.ignored);
  list.slots_have_changed = FollowBells(problem, lines, list.warnings);
  ListLines(lines, problem, list);
  return absl::OkStatus();
}

absl::Status WriteLessons(const std::string& path, const ProblemFile&, const Timetable& timetable,
                          const Locks& locks) {
  const proto::Timetable lessons = ToProto(timetable, locks);
  return NamesAProto(path) ? WriteMessage(lessons, path) : WriteTimetableSheet(lessons, path);
}

// A calendar is never read back, so it loses nothing.
template <auto kWrite>
absl::StatusOr<Notes> IgnoringLocks(const std::string& path, const ProblemFile& file,
                                    const Timetable& timetable, const Locks&) {
  return kWrite(path, file, timetable);
}

}  // namespace

bool IsSheetOfAProblem(const std::string& path) {
  if (!IsTable(path) || !HasNameLikeSheet(path)) return false;
  const absl::StatusOr<SheetFiles> files = FindSheets(std::filesystem::path(path).parent_path());
  if (!files.ok() || !files->paths.contains(Sheet::kClasses) ||
      (!files->paths.contains(Sheet::kDays) && !files->paths.contains(Sheet::kSlots))) {
    return false;
  }
  return HasNameOfSheet(path) || std::ranges::any_of(files->paths, [&](const auto& sheet) {
           return sheet.second[0] == path;
         });
}

Format ProtoFormat() {
  return {.endings = MessageEndings(),
          .read_problem = ReadProto,
          .write_problem = WithoutNotes<WriteProto>,
          .read_timetable = ReadLessons,
          .list_lessons = ListNamedLessons,
          .write_timetable = WithoutNotes<WriteLessons>};
}

Format SheetFolderFormat() {
  return {.endings = {"/"},
          .read_problem = ReadSheets,
          .write_problem = WriteSheets,
          .read_timetable = ReadLessons,
          .list_lessons = ListNamedLessons,
          .write_timetable = WithoutNotes<WriteLessons>};
}

Format TimetableSheetFormat() {
  return {.endings = {".csv"},
          .read_timetable = ReadLessons,
          .list_lessons = ListNamedLessons,
          .write_timetable = WithoutNotes<WriteLessons>};
}

Format CalendarFormat() {
  return {.endings = {".ics"},
          .write_timetable = IgnoringLocks<WriteCalendar>,
          .check_timetable_output = CheckCalendar};
}

Format CalendarFolderFormat() {
  return {.endings = {".ics/"},
          .write_timetable = IgnoringLocks<WriteCalendarFolder>,
          .check_timetable_output = CheckCalendar};
}

}  // namespace slotmend
