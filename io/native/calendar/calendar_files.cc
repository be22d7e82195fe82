#include "io/native/calendar/calendar_files.h"

#include <filesystem>
#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/time/clock.h"
#include "io/native/calendar/icalendar.h"
#include "io/native/calendar/revisions.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"
#include "io/text/write_folder.h"
#include "model/counted.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

constexpr char kTeachersFolder[] = "teachers";
constexpr char kGroupsFolder[] = "groups";
constexpr char kRoomsFolder[] = "rooms";

// What tells this school's calendars from another's.
std::string SchoolOf(const ProblemFile& file) {
  return file.is_named_after_path ? "" : file.problem.name();
}

std::vector<Event> EventsIn(const fs::path& path) {
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored) || IsStream(path)) return {};
  return ReadEvents(ReadBytes(path).value_or(""));
}

struct Lessons {
  IdVector<LectureId, std::string> events;
  Notes notes;
};

// Versions count in seconds, so the next export must not begin within this one.
absl::Time TakeASecond() {
  const absl::Time second = absl::FromUnixSeconds(absl::ToUnixSeconds(absl::Now()));
  absl::SleepFor(second + absl::Seconds(1) - absl::Now());
  return second;
}

absl::StatusOr<Lessons> LessonsOf(const std::string& path, const ProblemFile& file,
                                  const Timetable& timetable, std::vector<Event> earlier) {
  const Problem& problem = timetable.problem();
  const absl::StatusOr<Schedule> schedule = MakeSchedule(file, problem);
  if (!schedule.ok()) return schedule.status();
  std::vector<Event> events;
  std::map<DayId, int> dateless;
  for (const LectureId lecture : problem.lectures.ids()) {
    events.push_back({.uid = Uid(SchoolOf(file), problem, lecture),
                      .details = EventDetails(timetable, *schedule, lecture)});
    if (!timetable[lecture].placed()) continue;
    const DayId day = problem.periods[timetable[lecture].period].day;
    if (schedule->dates[day].empty()) ++dateless[day];
  }
  if (std::ranges::all_of(events, [](const Event& event) { return event.details.empty(); })) {
    return absl::FailedPreconditionError(
        path + ": no lesson is placed on a day of the term, and a calendar may not be empty");
  }
  Revise(SchoolOf(file), std::move(earlier), TakeASecond(), events);
  Lessons lessons;
  for (const Event& event : events) lessons.events.Add(EventText(event));
  for (const auto& [day, count] : dateless) {
    lessons.notes.push_back(absl::StrCat("warning: ", path, " lacks ", Counted(count, "lesson"),
                                         " on ", Quoted(problem.days[day].name),
                                         ", since the term has no such day that is not a holiday"));
  }
  return lessons;
}

// Letters, digits and dashes, and short enough for any file system.
std::string SafeStem(const std::string& name) {
  constexpr size_t kLongest = 100;
  std::string stem;
  for (const char c : name) {
    if (stem.size() >= kLongest && (c & 0xC0) != 0x80) break;
    const bool safe =
        absl::ascii_isalnum(c) || !absl::ascii_isascii(c) || (c == '-' && !stem.empty());
    stem += safe ? c : '_';
  }
  return stem;
}

// Windows keeps these for devices.
std::set<std::string> ReservedStems() {
  std::set<std::string> stems = {"con", "prn", "aux", "nul"};
  for (int i = 1; i <= 9; ++i) stems.insert({absl::StrCat("com", i), absl::StrCat("lpt", i)});
  return stems;
}

// Returns the events of our calendars in it. They are all outdated until they are written again.
std::vector<Event> Survey(const fs::path& folder, FolderExport& contents) {
  std::vector<Event> events;
  for (const char* kind : {kTeachersFolder, kGroupsFolder, kRoomsFolder}) {
    std::error_code error;
    for (fs::directory_iterator at(folder / kind, error), end; !error && at != end;
         at.increment(error)) {
      if (at->path().extension() != ".ics") continue;
      std::vector<Event> own = EventsIn(at->path());
      if (!own.empty()) contents.outdated.insert(kind / at->path().filename());
      std::ranges::move(own, std::back_inserter(events));
    }
  }
  return events;
}

// It has something in it that writing there would destroy.
bool IsUsersFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) && fs::file_size(path, ignored) != 0 &&
         !absl::IsDataLoss(ReadBytes(path).status());
}

template <typename IdType, typename Owner>
void AddEach(const fs::path& folder, const char* kind, const IdVector<IdType, Owner>& owners,
             const IdVector<IdType, std::string>& events, FolderExport& contents) {
  std::set<std::string> taken = ReservedStems();
  for (const IdType id : owners.ids()) {
    const std::string safe = SafeStem(owners[id].name);
    std::string stem = safe;
    for (int copy = 2; !taken.insert(absl::AsciiStrToLower(stem)).second; ++copy) {
      stem = absl::StrCat(safe, "-", copy);
    }
    if (events[id].empty()) continue;  // The standard allows no empty calendar.
    const std::string name = absl::StrCat(kind, "/", stem, ".ics");
    contents.files[name] = CalendarText(owners[id].name, events[id]);
    if (contents.outdated.erase(name) == 0 && IsUsersFile(folder / name))
      contents.in_the_way.insert(name);
  }
}

}  // namespace

absl::Status CheckCalendar(const ProblemFile& file, const Problem& problem) {
  return MakeSchedule(file, problem).status();
}

absl::StatusOr<Notes> WriteCalendar(const std::string& path, const ProblemFile& file,
                                    const Timetable& timetable) {
  const absl::StatusOr<Lessons> lessons = LessonsOf(path, file, timetable, EventsIn(path));
  if (!lessons.ok()) return lessons.status();
  const std::string text =
      CalendarText(timetable.problem().name, absl::StrJoin(lessons->events, ""));
  if (absl::Status written = WriteFile(path, text); !written.ok()) return written;
  return lessons->notes;
}

absl::StatusOr<Notes> WriteCalendarFolder(const std::string& path, const ProblemFile& file,
                                          const Timetable& timetable) {
  FolderExport contents = {.name = "calendars of " + SchoolOf(file)};
  const absl::StatusOr<Lessons> lessons = LessonsOf(path, file, timetable, Survey(path, contents));
  if (!lessons.ok()) return lessons.status();
  const Problem& problem = timetable.problem();
  IdVector<TeacherId, std::string> teachers(problem.teachers.size());
  IdVector<AttendeeId, std::string> groups(problem.attendees.size());
  IdVector<RoomId, std::string> rooms(problem.rooms.size());
  for (const LectureId lecture : problem.lectures.ids()) {
    const Placement& at = timetable[lecture];
    const std::string& event = lessons->events[lecture];
    if (at.room) rooms[at.room] += event;
    if (at.teacher) teachers[at.teacher] += event;
    for (const TeacherId other : problem.ClassOf(lecture).co_teachers) {
      if (other != at.teacher) teachers[other] += event;
    }
  }
  for (const AttendeeId group : groups.ids()) {
    for (const ClassId id : problem.attendees[group].classes) {
      for (const LectureId lecture : problem.classes[id].lectures)
        groups[group] += lessons->events[lecture];
    }
  }
  AddEach(path, kTeachersFolder, problem.teachers, teachers, contents);
  AddEach(path, kGroupsFolder, problem.attendees, groups, contents);
  AddEach(path, kRoomsFolder, problem.rooms, rooms, contents);
  if (contents.files.empty()) {
    return absl::FailedPreconditionError(
        path +
        ": no teacher, group or room has a lesson; without the /, one calendar gets them all");
  }
  absl::StatusOr<Notes> notes = WriteFolder(path, contents);
  if (notes.ok()) std::ranges::copy(lessons->notes, std::back_inserter(*notes));
  return notes;
}

}  // namespace slotmend
