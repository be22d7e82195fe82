#include "io/fet/format.h"

#include "io/fet/constraints.h"
#include "io/fet/locks.h"
#include "io/text/write_file.h"

namespace slotmend {
namespace {

const fet::School& SchoolOf(const ProblemFile& file) {
  return std::any_cast<const fet::School&>(file.original);
}

absl::Status ReadFetProblem(const std::string& path, const ReadOptions& options,
                            ProblemFile& file) {
  fet::Document document;
  if (absl::Status opened = document.Open(path, options.encoding, file.warnings); !opened.ok())
    return opened;
  file.original = fet::ReadSchool(document, file);
  if (document.status().ok()) fet::ReadConstraints(document, SchoolOf(file), options, file);
  return document.status();
}

absl::Status ReadFetTimetable(const std::string& path, const ProblemFile& file,
                              const ReadOptions& options, TimetableBuilder& builder) {
  fet::Document document;
  const absl::Status opened = document.Open(path, options.encoding, builder.warnings());
  return opened.ok() ? fet::ReadLocks(document, SchoolOf(file), builder) : opened;
}

absl::Status ListFetLessons(const std::string& path, const ProblemFile& file, const Problem&,
                            const ReadOptions& options, LessonList& list) {
  fet::Document document;
  const absl::Status opened = document.Open(path, options.encoding, list.warnings);
  return opened.ok() ? fet::ListActivities(document, SchoolOf(file), list) : opened;
}

absl::Status WriteFetTimetable(const std::string& path, const ProblemFile& file,
                               const Timetable& timetable, const Locks& locks) {
  return WriteFile(path, fet::WithLocks(SchoolOf(file), timetable, locks));
}

}  // namespace

Format FetFormat() {
  return {.endings = {".fet"},
          .own_problems_only = true,
          .read_problem = ReadFetProblem,
          .read_timetable = ReadFetTimetable,
          .list_lessons = ListFetLessons,
          .write_timetable = WithoutNotes<WriteFetTimetable>};
}

}  // namespace slotmend
