#include <filesystem>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/cells.h"
#include "io/native/sheets/lessons_cell.h"
#include "io/native/sheets/parameter_cells.h"
#include "io/native/sheets/problem_layouts.h"
#include "io/native/sheets/problem_sheets.h"
#include "io/native/sheets/sheet_reader.h"
#include "io/native/sheets/slips.h"
#include "io/native/sheets/split_names.h"
#include "io/native/sheets/term_sheet.h"
#include "io/text/read_file.h"
#include "model/limits.h"
#include "model/periods.h"

namespace slotmend {
namespace {

class ProblemReader {
 public:
  ProblemReader(const SheetFiles& files, Reading& reading) : files_(files), reading_(reading) {}

  proto::Problem Read(const std::string& default_name) && {
    if (!Has(Sheet::kAbout)) problem_.set_name(default_name);
    ForEachRow(Sheet::kAbout, [&](SheetReader& row) { ReadAbout(row); });
    if (Has(Sheet::kDays)) reading_.sources.Add("days", Path(Sheet::kDays), 1);
    ForEachRow(Sheet::kDays, [&](SheetReader& row) { ReadDay(row); });
    ForEachRow(Sheet::kSlots, [&](SheetReader& row) { ReadSlot(row); });
    EndDaysAtTheirLastSlots();
    ForEachRow(Sheet::kTeachers,
               [&](SheetReader& row) { Add(row, "teachers", *problem_.mutable_teachers()); });
    ForEachRow(Sheet::kGroups,
               [&](SheetReader& row) { Add(row, "groups", *problem_.mutable_groups()); });
    ForEachRow(Sheet::kRooms,
               [&](SheetReader& row) { Add(row, "rooms", *problem_.mutable_rooms()); });
    ForEachRow(Sheet::kCourses, [&](SheetReader& row) {
      course_names_.Add(Add(row, "courses", *problem_.mutable_courses()).name());
    });
    courses_are_listed_ = !problem_.courses().empty();
    ForEachRow(Sheet::kClasses, [&](SheetReader& row) { ReadClass(row); });
    ForEachRow(Sheet::kRules, [&](SheetReader& row) {
      ReadParameters(row, Add(row, "rules", *problem_.mutable_rules()));
    });
    if (Has(Sheet::kTerm)) {
      reading_.sources.Add("term", Path(Sheet::kTerm), 1);
      *problem_.mutable_term() = ReadTermSheet(Path(Sheet::kTerm), reading_);
    }
    RejoinSplitNames(problem_);
    return std::move(problem_);
  }

 private:
  struct LastSlot {
    int day;
    std::string name;
    int line;
  };

  bool Has(Sheet sheet) const { return files_.paths.contains(sheet); }
  const std::string& Path(Sheet sheet) const { return files_.paths.at(sheet)[0]; }

  template <typename ReadRow>
  void ForEachRow(Sheet sheet, const ReadRow& read_row) {
    if (!Has(sheet) || !reading_.refusal.ok()) return;
    // A sheet that cannot be read should not hide the mistakes in the next.
    const bool stopped_earlier = std::exchange(reading_.stopped, false);
    for (SheetReader row(Path(sheet), LayoutOf(sheet), reading_); row.Next();) read_row(row);
    reading_.stopped |= stopped_earlier;
  }

  template <typename Thing>
  static Thing& Add(SheetReader& row, const std::string& path,
                    google::protobuf::RepeatedPtrField<Thing>& things) {
    row.Source(Indexed(path, things.size()));
    Thing& thing = *things.Add();
    row.Fill(thing);
    return thing;
  }

  void ReadAbout(SheetReader& row) {
    if (problem_.ByteSizeLong() != 0) row.Fail("this sheet has only one row below its header");
    row.Fill(problem_);
    reading_.CheckVersion(row.where(), problem_.format_version());
  }

  DayId NoteDay(const std::string& name) {
    week_.day_names.Add(name);
    return week_.days.Add({.name = name, .periods = {}});
  }

  bool RoomForADay(SheetReader& row) {
    if (problem_.days_size() < kMaxDays) return true;
    row.Fail(absl::StrCat("there are more days than the limit of ", kMaxDays));
    reading_.stopped = true;
    return false;
  }

  void ReadDay(SheetReader& row) {
    if (!RoomForADay(row)) return;
    const DayId day = NoteDay(Add(row, "days", *problem_.mutable_days()).name());
    if (row.Cell("last slot").empty()) return;
    if (!row.Cell("slots").empty()) row.Fail("give either the number of slots or the last slot");
    last_slots_.push_back(
        {day.value(), CellText(WithoutZeroDecimals(row.Cell("last slot"))), row.line()});
  }

  void ReadSlot(SheetReader& row) {
    const std::string name = CellText(row.Cell("day"));
    if (name.empty()) {
      Add(row, "slots", *problem_.mutable_slots());
      return;
    }
    DayId day = FindDay(week_, name);
    if (!day && Has(Sheet::kDays)) return row.Fail(week_.day_names.Unknown(name));
    if (!day) {
      if (!RoomForADay(row)) return;
      day = NoteDay(name);
      row.Source(Indexed("days", day.value()));
      problem_.add_days()->set_name(name);
    }
    Add(row, Indexed("days", day.value()) + ".slots",
        *problem_.mutable_days(day.value())->mutable_slots());
  }

  void EndDaysAtTheirLastSlots() {
    for (const LastSlot& last : last_slots_) {
      proto::Day& day = *problem_.mutable_days(last.day);
      const auto& slots = day.slots().empty() ? problem_.slots() : day.slots();
      std::vector<std::string> names;
      for (int i = 0; i < (slots.empty() ? kMaxSlotsPerDay : slots.size()); ++i) {
        const bool named = !slots.empty() && !slots[i].name().empty();
        names.push_back(named ? slots[i].name() : absl::StrCat(i + 1));
        if (absl::EqualsIgnoreCase(names.back(), last.name)) day.set_slot_count(i + 1);
      }
      if (day.slot_count() == 0) {
        reading_.Fail(Path(Sheet::kDays), last.line, UnknownName("slot", last.name, names));
      }
    }
  }

  void ReadClass(SheetReader& row) {
    const std::string name = CellText(row.Cell(row.Cell("course").empty() ? "class" : "course"));
    if (name.empty()) return row.Fail("a class needs a course or a name");
    if (!course_names_.Find(name)) {
      // Else a misspelt course would quietly lose its teachers and its rules.
      if (courses_are_listed_ && !row.Cell("course").empty()) row.Fail(course_names_.Unknown(name));
      row.Source(Indexed("courses", problem_.courses_size()));
      course_names_.Add(name);
      problem_.add_courses()->set_name(name);
    }
    const int course = course_names_.Find(name).value();
    proto::Class& entry = Add(row, Indexed("courses", course) + ".classes",
                              *problem_.mutable_courses(course)->mutable_classes());
    const absl::StatusOr<LessonCounts> counts = ReadLessons(row);
    if (!counts.ok()) return row.Fail(absl::StrCat("lessons: ", counts.status().message()));
    lectures_ += counts->singles + static_cast<int>(counts->longer.size());
    if (lectures_ > kMaxLectures) {
      return reading_.Stop(Path(Sheet::kClasses), row.line(),
                           absl::StrCat("there are more lessons than the limit of ", kMaxLectures));
    }
    entry.set_lectures(counts->singles);
    entry.mutable_long_lectures()->Add(counts->longer.begin(), counts->longer.end());
  }

  static absl::StatusOr<LessonCounts> ReadLessons(SheetReader& row) {
    const std::string& lessons = row.Cell("lessons");
    if (row.Cell("singles").empty() && row.Cell("doubles").empty()) {
      if (!lessons.empty()) return ParseLessons(lessons);
      if (!row.Cell("minutes").empty()) return LessonCounts{.singles = 1, .longer = {}};
      return absl::InvalidArgumentError("a class needs its number of lessons");
    }
    const int singles = row.Number("singles");
    const int doubles = row.Number("doubles");
    if (lessons.empty()) {
      return ParseLessons(absl::StrCat(singles, " singles + ", doubles, " doubles"));
    }
    if (singles == 0 && doubles == 0) return ParseLessons(lessons);
    return absl::InvalidArgumentError(
        "it is unclear whether they include the singles and doubles; write them in one cell, as "
        "\"3 + 1 double\", or use only the columns singles and doubles");
  }

  const SheetFiles& files_;
  Reading& reading_;
  proto::Problem problem_;
  Problem week_;  // Only its days, to find them by name.
  std::vector<LastSlot> last_slots_;
  NameIndex<CourseId> course_names_{"course"};
  bool courses_are_listed_ = false;
  int lectures_ = 0;
};

std::string FolderName(const std::string& folder) {
  std::error_code ignored;
  const std::string name = std::filesystem::canonical(folder, ignored).filename();
  return google::protobuf::internal::IsStructurallyValidUTF8(name) ? name : "";
}

absl::Status CheckFiles(const std::string& folder, const SheetFiles& files) {
  for (const auto& [sheet, paths] : files.paths) {
    if (paths.size() == 1) continue;
    return absl::InvalidArgumentError(
        absl::StrCat(paths[0], " and ", paths[1], " are the same sheet; keep one"));
  }
  const bool has_days = files.paths.contains(Sheet::kDays) || files.paths.contains(Sheet::kSlots);
  if (has_days && files.paths.contains(Sheet::kClasses)) return absl::OkStatus();
  std::string text = absl::StrCat(folder, ": there is no ", has_days ? "classes" : "days",
                                  ".csv; a problem needs at least days.csv and classes.csv");
  for (const std::string& warning : files.warnings) absl::StrAppend(&text, "\n", warning);
  return absl::InvalidArgumentError(text);
}

}  // namespace

proto::Problem ReadProblemSheets(const std::string& folder, Reading& reading) {
  const absl::StatusOr<SheetFiles> files = FindSheets(folder);
  if (!files.ok()) {
    reading.Refuse(files.status());
    return {};
  }
  reading.sources.Add("", folder, 0);
  reading.warnings = files->warnings;
  if (reading.encoding.empty()) {
    std::vector<std::string> paths;
    for (const auto& [sheet, own] : files->paths) paths.push_back(own[0]);
    reading.guess = GuessSharedCodePage(paths);
  }
  proto::Problem problem = ProblemReader(*files, reading).Read(FolderName(folder));
  if (!reading.stopped) WarnOfSlips(problem, reading);
  // After reading, since a newer format may have other sheets.
  if (absl::Status whole = CheckFiles(folder, *files); !whole.ok()) reading.Refuse(whole);
  return problem;
}

}  // namespace slotmend
