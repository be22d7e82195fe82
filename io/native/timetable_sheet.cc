#include "io/native/timetable_sheet.h"

#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/sheet_writer.h"
#include "io/text/write_file.h"
#include "model/limits.h"

namespace slotmend {
namespace {

// Course, groups and co-teachers are there for people to read and filter by.
const Layout& TimetableLayout() {
  using enum CellKind;
  static const auto* const kLayout = new Layout{
      .names = {"timetable"},
      .columns = {{"class", "class_name", kName, {"exam"}},
                  {"lecture", "lecture", kCount, {"lesson"}, {"lesson no", "lesson number"}},
                  {"course", "", kName, {}, {"subject"}},
                  {"groups", "", kName, {}, {"forms"}},
                  {"day", "day", kName, {}, {"weekday"}},
                  {"slot", "slot", kSlot, {"period"}, {"time", "start", "start time", "session"}},
                  {"length", "", kCount},
                  {"teacher", "teacher", kName, {}, {"staff", "teacher code", "taught by"}},
                  {"co-teachers", "", kName},
                  {"room", "room", kName, {}, {"classroom", "venue", "location", "room code"}},
                  {"format version", "", kCount}},
      .required = {{"class"}, {"day"}, {"slot"}},
      .hints = {{Looks::kOther,
                 {"locked", "lock", "fixed", "pinned"},
                 "to keep a lesson in its place, use the rule pinned"},
                {Looks::kTimes, {"week"}, "only \"day\" and \"slot\" say when a lesson is"},
                {Looks::kTeachers, {"teacher"}, "only \"teacher\" says who gives a lesson"}},
  };
  return *kLayout;
}

template <typename IdType, typename Thing>
std::string NamesCell(const std::vector<IdType>& ids, const IdVector<IdType, Thing>& things) {
  std::vector<std::string> names;
  names.reserve(ids.size());
  for (const IdType id : ids) names.push_back(things[id].name);
  return ListCell(names);
}

}  // namespace

std::vector<LessonLine> ReadTimetableSheet(const std::string& path, Reading& reading) {
  std::vector<LessonLine> lines;
  for (SheetReader sheet(path, TimetableLayout(), reading); sheet.Next();) {
    reading.CheckVersion(sheet.where(), sheet.Number("format version"));
    LessonLine& line = lines.emplace_back();
    line.where = sheet.where();
    line.length = sheet.Number("length");
    sheet.Fill(line.lesson);
  }
  return lines;
}

absl::Status WriteTimetableSheet(const Timetable& timetable, const std::string& path) {
  const Problem& problem = timetable.problem();
  const proto::Timetable lessons = ToProto(timetable);
  SheetWriter sheet(TimetableLayout());
  for (const LectureId lecture : problem.lectures.ids()) {
    const Class& owner = problem.ClassOf(lecture);
    sheet.AddRow(lessons.lessons(lecture.value()));
    sheet.Set("course", TextCell(problem.courses[owner.course].name));
    sheet.Set("groups", NamesCell(owner.groups, problem.attendees));
    sheet.Set("length", absl::StrCat(problem.lectures[lecture].length));
    sheet.Set("co-teachers", NamesCell(owner.co_teachers, problem.teachers));
    sheet.Set("format version", absl::StrCat(kFormatVersion));
  }
  return WriteFile(path, sheet.Text());
}

}  // namespace slotmend
