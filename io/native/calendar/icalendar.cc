#include "io/native/calendar/icalendar.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"

namespace slotmend {
namespace {

constexpr char kOpening[] =
    "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Slotmend//Timetable//EN\r\n";
constexpr char kUtcTime[] = "%E4Y%m%dT%H%M%SZ";

// Folded at 75 bytes, and never inside a character.
std::string Line(const std::string& whole) {
  std::string folded;
  for (size_t at = 0; at < whole.size();) {
    size_t end = std::min(at + (at == 0 ? 75 : 74), whole.size());
    for (int back = 0; back < 3 && (whole[end] & 0xC0) == 0x80; ++back) --end;
    absl::StrAppend(&folded, at == 0 ? "" : " ", whole.substr(at, end - at), "\r\n");
    at = end;
  }
  return folded;
}

std::string Escaped(const std::string& text) {
  std::string escaped = absl::StrReplaceAll(
      text,
      {{"\\", "\\\\"}, {";", "\\;"}, {",", "\\,"}, {"\r\n", "\\n"}, {"\r", "\\n"}, {"\n", "\\n"}});
  std::ranges::replace_if(escaped, absl::ascii_iscntrl, ' ');
  return escaped;
}

std::string LocalTime(absl::CivilDay date, int minutes) {
  const absl::CivilMinute time = absl::CivilMinute(date) + minutes;
  return absl::StrFormat("%04d%02d%02dT%02d%02d00", time.year(), time.month(), time.day(),
                         time.hour(), time.minute());
}

void AddRecurrence(const std::vector<absl::CivilDay>& dates, int start,
                   std::vector<std::string>& lines) {
  if (dates.size() == 1) return;
  lines.push_back("RRULE:FREQ=WEEKLY;UNTIL=" + LocalTime(dates.back(), start));
  for (absl::CivilDay date = dates.front(); date < dates.back(); date += 7) {
    if (!std::ranges::binary_search(dates, date))
      lines.push_back("EXDATE:" + LocalTime(date, start));
  }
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

std::vector<std::string> EventDetails(const Timetable& timetable, const Schedule& schedule,
                                      LectureId lecture) {
  const Problem& problem = timetable.problem();
  const Placement& at = timetable[lecture];
  if (!at.placed()) return {};
  const std::vector<absl::CivilDay>& dates = schedule.dates[problem.periods[at.period].day];
  Schedule::Bells span;
  for (const PeriodId period : IdRange(at.period, problem.lectures[lecture].length)) {
    if (span.start < 0) span.start = schedule.bells[period].start;
    span.end = std::max(span.end, schedule.bells[period].end);
  }
  if (dates.empty() || span.start < 0) return {};
  const Class& owner = problem.ClassOf(lecture);
  if (owner.minutes != 0) span.end = span.start + owner.minutes;
  std::vector<std::string> lines = {"DTSTART:" + LocalTime(dates[0], span.start),
                                    "DTEND:" + LocalTime(dates[0], span.end)};
  AddRecurrence(dates, span.start, lines);
  lines.push_back("SUMMARY:" + Escaped(owner.name));
  if (at.room) lines.push_back("LOCATION:" + Escaped(problem.rooms[at.room].name));
  lines.push_back("DESCRIPTION:" + Escaped(Description(problem, owner, at.teacher)));
  return lines;
}

std::string EventText(const Event& event) {
  if (event.details.empty()) return "";
  // In a calendar with no METHOD, DTSTAMP too is the time of the last change.
  const std::string modified = absl::FormatTime(kUtcTime, event.modified, absl::UTCTimeZone());
  std::string text = absl::StrCat(Line("BEGIN:VEVENT"), Line("UID:" + event.uid),
                                  Line("DTSTAMP:" + modified), Line("LAST-MODIFIED:" + modified),
                                  Line(absl::StrCat("SEQUENCE:", event.sequence)));
  for (const std::string& detail : event.details) text += Line(detail);
  return text + Line("END:VEVENT");
}

std::string CalendarText(const std::string& title, const std::string& events) {
  return absl::StrCat(kOpening, title.empty() ? "" : Line("X-WR-CALNAME:" + Escaped(title)), events,
                      Line("END:VCALENDAR"));
}

std::vector<Event> ReadEvents(const std::string& calendar) {
  // Version control may have changed the line ends.
  const auto unfolded = [](const std::string& text) {
    return absl::StrReplaceAll(text, {{"\r\n ", ""}, {"\n ", ""}, {"\r\n", "\n"}});
  };
  const std::string text = unfolded(calendar);
  std::vector<Event> events;
  if (!text.starts_with(unfolded(kOpening))) return events;
  Event event;
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    const auto [name, value] =
        std::pair<std::string, std::string>(absl::StrSplit(line, absl::MaxSplits(':', 1)));
    if (line == "BEGIN:VEVENT") {
      event = {};
    } else if (line == "END:VEVENT") {
      events.push_back(event);
    } else if (name == "UID") {
      event.uid = value;
    } else if (name == "SEQUENCE") {
      if (!absl::SimpleAtoi(value, &event.sequence) || event.sequence < 0) event.sequence = 0;
    } else if (name == "DTSTAMP") {
      if (!absl::ParseTime(kUtcTime, value, &event.modified, nullptr)) event.modified = {};
    } else if (name != "LAST-MODIFIED") {
      event.details.emplace_back(line);
    }
  }
  return events;
}

}  // namespace slotmend
