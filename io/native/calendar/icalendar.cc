#include "io/native/calendar/icalendar.h"

#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "model/random.h"

namespace slotmend {
namespace {

// Folded at 75 bytes, and never inside a character.
std::string Line(const std::string& name, const std::string& value) {
  const std::string whole = absl::StrCat(name, ":", value);
  std::string folded;
  for (size_t at = 0; at < whole.size();) {
    size_t end = std::min(at + (at == 0 ? 75 : 74), whole.size());
    for (int back = 0; back < 3 && (whole[end] & 0xC0) == 0x80; ++back) --end;
    absl::StrAppend(&folded, at == 0 ? "" : " ", whole.substr(at, end - at), "\r\n");
    at = end;
  }
  return folded;
}

std::string TextLine(const std::string& name, const std::string& text) {
  std::string escaped = absl::StrReplaceAll(
      text,
      {{"\\", "\\\\"}, {";", "\\;"}, {",", "\\,"}, {"\r\n", "\\n"}, {"\r", "\\n"}, {"\n", "\\n"}});
  std::ranges::replace_if(escaped, absl::ascii_iscntrl, ' ');
  return Line(name, escaped);
}

std::string LocalTime(absl::CivilDay date, int minutes) {
  const absl::CivilMinute time = absl::CivilMinute(date) + minutes;
  return absl::StrFormat("%04d%02d%02dT%02d%02d00", time.year(), time.month(), time.day(),
                         time.hour(), time.minute());
}

// The first date keeps one term's events apart from the next one's.
std::string Uid(const Problem& problem, const Schedule& schedule, LectureId lecture) {
  std::optional<absl::CivilDay> first;
  for (const std::vector<absl::CivilDay>& dates : schedule.dates) {
    if (!dates.empty() && (!first || dates[0] < *first)) first = dates[0];
  }
  const Class& owner = problem.ClassOf(lecture);
  uint64_t hash = problem.name.size();
  for (const unsigned char c : problem.name + owner.name) hash = Scramble(hash + c);
  return absl::StrFormat("%s-%016x-%d@slotmend", absl::FormatCivilTime(*first), hash,
                         lecture - owner.lectures[0] + 1);
}

std::string Recurrence(const std::vector<absl::CivilDay>& dates, int start) {
  if (dates.size() == 1) return "";
  std::string lines = Line("RRULE", "FREQ=WEEKLY;UNTIL=" + LocalTime(dates.back(), start));
  for (absl::CivilDay date = dates.front(); date < dates.back(); date += 7) {
    if (!std::ranges::binary_search(dates, date)) lines += Line("EXDATE", LocalTime(date, start));
  }
  return lines;
}

std::string Description(const Problem& problem, const Class& owner, TeacherId teacher) {
  std::vector<std::string> teachers;
  if (teacher) teachers.push_back(problem.teachers[teacher].name);
  for (const TeacherId other : owner.co_teachers) teachers.push_back(problem.teachers[other].name);
  std::vector<std::string> groups;
  for (const AttendeeId group : owner.groups) groups.push_back(problem.attendees[group].name);
  std::string text = "Course: " + problem.courses[owner.course].name;
  if (!teachers.empty()) absl::StrAppend(&text, "\nTeachers: ", absl::StrJoin(teachers, ", "));
  if (!groups.empty()) absl::StrAppend(&text, "\nGroups: ", absl::StrJoin(groups, ", "));
  return text;
}

}  // namespace

std::string EventText(const Timetable& timetable, const Schedule& schedule, LectureId lecture,
                      absl::Time now) {
  const Problem& problem = timetable.problem();
  const Placement& at = timetable[lecture];
  if (!at.placed()) return "";
  const std::vector<absl::CivilDay>& dates = schedule.dates[problem.periods[at.period].day];
  Schedule::Bells span;
  for (const PeriodId period : IdRange(at.period, problem.lectures[lecture].length)) {
    if (span.start < 0) span.start = schedule.bells[period].start;
    span.end = std::max(span.end, schedule.bells[period].end);
  }
  if (dates.empty() || span.start < 0) return "";
  const Class& owner = problem.ClassOf(lecture);
  if (owner.minutes != 0) span.end = span.start + owner.minutes;
  return absl::StrCat(Line("BEGIN", "VEVENT"), Line("UID", Uid(problem, schedule, lecture)),
                      Line("DTSTAMP", absl::FormatTime("%Y%m%dT%H%M%SZ", now, absl::UTCTimeZone())),
                      Line("DTSTART", LocalTime(dates[0], span.start)),
                      Line("DTEND", LocalTime(dates[0], span.end)), Recurrence(dates, span.start),
                      TextLine("SUMMARY", owner.name),
                      at.room ? TextLine("LOCATION", problem.rooms[at.room].name) : "",
                      TextLine("DESCRIPTION", Description(problem, owner, at.teacher)),
                      Line("END", "VEVENT"));
}

std::string CalendarText(const std::string& title, const std::string& events) {
  return absl::StrCat(kCalendarOpening, title.empty() ? "" : TextLine("X-WR-CALNAME", title),
                      events, Line("END", "VCALENDAR"));
}

}  // namespace slotmend
