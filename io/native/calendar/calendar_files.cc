#include "io/native/calendar/calendar_files.h"

#include <filesystem>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/time/clock.h"
#include "io/native/calendar/icalendar.h"
#include "io/text/read_file.h"
#include "io/text/write_file.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

using Events = IdVector<LectureId, std::string>;

absl::StatusOr<Events> EventsOf(const ProblemFile& file, const Timetable& timetable) {
  const absl::StatusOr<Schedule> schedule = MakeSchedule(file, timetable.problem());
  if (!schedule.ok()) return schedule.status();
  const absl::Time now = absl::Now();
  Events events;
  for (const LectureId lecture : timetable.problem().lectures.ids()) {
    events.Add(EventText(timetable, *schedule, lecture, now));
  }
  return events;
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

std::set<fs::path> OurCalendarsIn(const fs::path& folder) {
  std::set<fs::path> paths;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    if (at->path().extension() != ".ics" || !at->is_regular_file(error)) continue;
    if (ReadBytes(at->path()).value_or("").starts_with(kCalendarOpening)) paths.insert(at->path());
  }
  return paths;
}

template <typename IdType, typename Owner>
absl::Status WriteEach(const fs::path& folder, const IdVector<IdType, Owner>& owners,
                       const IdVector<IdType, std::string>& events) {
  if (absl::Status made = MakeFolder(folder); !made.ok()) return made;
  std::set<fs::path> stale = OurCalendarsIn(folder);
  std::set<std::string> taken = ReservedStems();
  for (const IdType id : owners.ids()) {
    const std::string safe = SafeStem(owners[id].name);
    std::string stem = safe;
    for (int copy = 2; !taken.insert(absl::AsciiStrToLower(stem)).second; ++copy) {
      stem = absl::StrCat(safe, "-", copy);
    }
    if (events[id].empty()) continue;  // The standard allows no empty calendar.
    const fs::path path = folder / (stem + ".ics");
    absl::Status written = WriteFile(path, CalendarText(owners[id].name, events[id]));
    if (!written.ok()) return written;
    stale.erase(path);
  }
  std::error_code ignored;
  for (const fs::path& path : stale) fs::remove(path, ignored);
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckCalendar(const ProblemFile& file, const Problem& problem) {
  return MakeSchedule(file, problem).status();
}

absl::Status WriteCalendar(const std::string& path, const ProblemFile& file,
                           const Timetable& timetable) {
  const absl::StatusOr<Events> events = EventsOf(file, timetable);
  if (!events.ok()) return events.status();
  return WriteFile(path, CalendarText(timetable.problem().name, absl::StrJoin(*events, "")));
}

absl::Status WriteCalendarFolder(const std::string& path, const ProblemFile& file,
                                 const Timetable& timetable) {
  const absl::StatusOr<Events> events = EventsOf(file, timetable);
  if (!events.ok()) return events.status();
  const Problem& problem = timetable.problem();
  IdVector<TeacherId, std::string> teachers(problem.teachers.size());
  IdVector<AttendeeId, std::string> groups(problem.attendees.size());
  IdVector<RoomId, std::string> rooms(problem.rooms.size());
  for (const LectureId lecture : problem.lectures.ids()) {
    const Placement& at = timetable[lecture];
    const std::string& event = (*events)[lecture];
    if (at.room) rooms[at.room] += event;
    if (at.teacher) teachers[at.teacher] += event;
    for (const TeacherId other : problem.ClassOf(lecture).co_teachers) {
      if (other != at.teacher) teachers[other] += event;
    }
  }
  for (const AttendeeId group : groups.ids()) {
    for (const ClassId id : problem.attendees[group].classes) {
      for (const LectureId lecture : problem.classes[id].lectures)
        groups[group] += (*events)[lecture];
    }
  }
  absl::Status written = WriteEach(fs::path(path) / "teachers", problem.teachers, teachers);
  if (written.ok()) written = WriteEach(fs::path(path) / "groups", problem.attendees, groups);
  if (written.ok()) written = WriteEach(fs::path(path) / "rooms", problem.rooms, rooms);
  return written;
}

}  // namespace slotmend
