#include "io/native/timetable_sheet.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/sheet_writer.h"
#include "io/text/write_file.h"

namespace slotmend {
namespace {

const Layout& TimetableLayout() {
  using enum CellKind;
  static const auto* const kLayout = new Layout{
      .names = {"timetable"},
      .columns = {{"class", "class_name", kName, {"exam"}},
                  {"lecture", "lecture", kCount, {"lesson"}, {"lesson no", "lesson number"}},
                  {"course", "course", kName, {}, {"subject"}},
                  {"groups", "groups", kName, {}, {"forms"}},
                  {"day", "day", kName, {}, {"weekday"}},
                  {"slot", "slot", kSlot, {"period"}, {"time", "start", "start time", "session"}},
                  {"length", "length", kCount},
                  {"teacher", "teacher", kName, {}, {"staff", "teacher code", "taught by"}},
                  {"co-teachers", "co_teachers", kName},
                  {"room", "room", kName, {}, {"classroom", "venue", "location", "room code"}},
                  {"format version", "", kCount},
                  {.header = "bell", .field = "bell", .rare = true},
                  {.header = "locked",
                   .other_headers = {"lock"},
                   .loose_headers = {"fixed", "pinned"},
                   .rare = true}},
      .required = {{"class"}, {"day"}, {"slot"}},
      .hints = {{Looks::kOther,
                 {"locked", "lock", "fixed", "pinned"},
                 "only \"locked\" keeps a lesson in its place"},
                {Looks::kTimes, {"week"}, "only \"day\" and \"slot\" say when a lesson is"},
                {Looks::kTeachers, {"teacher"}, "only \"teacher\" says who gives a lesson"}},
  };
  return *kLayout;
}

Lock ReadLock(SheetReader& sheet) {
  const std::string cell = absl::AsciiStrToLower(CellText(sheet.Cell("locked")));
  if (const absl::StatusOr<bool> yes = ParseYesOrNo(cell); yes.ok()) return {*yes, *yes, *yes};
  Lock lock;
  for (const absl::string_view word :
       absl::StrSplit(cell, absl::ByAnyChar(" ,;&+/\n"), absl::SkipEmpty())) {
    if (word == "time" || word == "period" || word == "slot") {
      lock.time = true;
    } else if (word == "room") {
      lock.room = true;
    } else if (word == "teacher") {
      lock.teacher = true;
    } else if (word == "all" || word == "locked") {
      lock = {true, true, true};
    } else if (word != "and") {
      sheet.Fail(absl::StrCat("locked: ", Quoted(sheet.Cell("locked")),
                              " is not understood; write yes, or any of time, room and teacher"));
      return {};
    }
  }
  return lock;
}

std::string LockCell(Lock lock) {
  if (lock.all()) return "yes";
  std::vector<std::string> words;
  if (lock.time) words.emplace_back("time");
  if (lock.room) words.emplace_back("room");
  if (lock.teacher) words.emplace_back("teacher");
  return absl::StrJoin(words, ", ");
}

}  // namespace

std::vector<LessonLine> ReadTimetableSheet(const std::string& path, Reading& reading) {
  std::vector<LessonLine> lines;
  for (SheetReader sheet(path, TimetableLayout(), reading); sheet.Next();) {
    reading.CheckVersion(sheet.where(), sheet.Number("format version"));
    LessonLine& line = lines.emplace_back();
    line.where = sheet.where();
    sheet.Fill(line.lesson);
    SetLock(ReadLock(sheet), line.lesson);
  }
  return lines;
}

absl::Status WriteTimetableSheet(const proto::Timetable& timetable, const std::string& path) {
  SheetWriter sheet(TimetableLayout());
  for (const proto::Lesson& lesson : timetable.lessons()) {
    sheet.AddRow(lesson);
    sheet.Set("format version", absl::StrCat(timetable.format_version()));
    sheet.Set("locked", LockCell(LockOf(lesson)));
  }
  return WriteFile(path, sheet.Text());
}

}  // namespace slotmend
