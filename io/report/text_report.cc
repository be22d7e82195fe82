#include "io/report/text_report.h"

#include <algorithm>
#include <functional>
#include <tuple>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/report/display_text.h"
#include "io/report/traits.h"
#include "io/report/week_text.h"
#include "model/counted.h"

namespace slotmend {
namespace {

constexpr int kSectionsOfLongReport = 3;
constexpr int kMostUnplacedNamed = 10;
constexpr int kMostNameWidth = 32;

// Every section if all fit in `most_lines`, else the first few.
std::string Sections(int count, const std::string& noun, int most_lines,
                     const std::function<std::string(int)>& draw) {
  std::vector<std::string> sections;
  for (int i = 0, lines = 0; i < count && sections.size() == static_cast<size_t>(i); ++i) {
    std::string section = draw(i);
    lines += std::count(section.begin(), section.end(), '\n') + 1;
    if (i == 0 || lines <= most_lines) sections.push_back(std::move(section));
  }
  if (std::ssize(sections) < count) {
    if (sections.size() > kSectionsOfLongReport) sections.resize(kSectionsOfLongReport);
    sections.push_back(Counted(count - std::ssize(sections), "more " + noun) +
                       " not shown: --report=FILE.html shows them all, and --output=FILE.csv"
                       " lists every lecture.\n");
  }
  return absl::StrJoin(sections, "\n");
}

std::string GroupWeeks(const Timetable& timetable, const std::vector<AttendeeId>& groups,
                       const TextReportOptions& options) {
  const Problem& problem = timetable.problem();
  return Sections(std::ssize(groups), "group", options.most_lines, [&](int index) {
    const Attendee& group = problem.attendees[groups[index]];
    std::vector<LectureId> lectures;
    for (const ClassId id : group.classes) {
      for (const LectureId lecture : problem.classes[id].lectures) lectures.push_back(lecture);
    }
    return Harmless(group.name) + "\n" +
           WeekText(timetable, lectures, groups[index], options.width);
  });
}

// Empty if no room is used.
std::string RoomWeeks(const Timetable& timetable, const TextReportOptions& options) {
  const Problem& problem = timetable.problem();
  const auto without_room = static_cast<size_t>(problem.rooms.size());
  std::vector<std::vector<LectureId>> rooms(without_room + 1);
  for (const LectureId lecture : problem.lectures.ids()) {
    const Placement& at = timetable[lecture];
    if (at.placed()) rooms[at.room ? at.room.value() : without_room].push_back(lecture);
  }
  std::erase_if(rooms, [](const auto& lectures) { return lectures.empty(); });
  if (rooms.empty() || !timetable[rooms[0][0]].room) return "";
  return Sections(std::ssize(rooms), "room", options.most_lines, [&](int index) {
    const RoomId room = timetable[rooms[index][0]].room;
    return (room ? Harmless(problem.rooms[room].name) : "Without a room") + "\n" +
           WeekText(timetable, rooms[index], AttendeeId(), options.width);
  });
}

// The class, its room, and whatever else is known.
std::vector<std::string> Facts(const Timetable& timetable, LectureId lecture) {
  const Problem& problem = timetable.problem();
  const Class& taught = problem.ClassOf(lecture);
  const Placement& at = timetable[lecture];
  const int length = problem.lectures[lecture].length;
  std::vector<std::string> rest;
  if (at.teacher) rest.push_back(problem.teachers[at.teacher].name);
  if (taught.students > 0) rest.push_back(Counted(taught.students, "student"));
  if (taught.minutes > 0) rest.push_back(Counted(taught.minutes, "minute"));
  if (length > 1) rest.push_back(Counted(length, "period"));
  return {taught.name, at.room ? problem.rooms[at.room].name : "", absl::StrJoin(rest, ", ")};
}

std::string PeriodList(const Timetable& timetable, const TextReportOptions& options) {
  const Problem& problem = timetable.problem();
  std::vector<std::vector<LectureId>> periods(problem.periods.size());
  int widths[2] = {0, 0};
  for (const LectureId lecture : problem.lectures.ids()) {
    if (!timetable[lecture].placed()) continue;
    periods[timetable[lecture].period.value()].push_back(lecture);
    const std::vector<std::string> facts = Facts(timetable, lecture);
    for (const int i : {0, 1}) {
      widths[i] = std::clamp(DisplayWidth(facts[i]), widths[i], kMostNameWidth);
    }
  }
  std::erase_if(periods, [](const auto& lectures) { return lectures.empty(); });
  return Sections(std::ssize(periods), "period", options.most_lines, [&](int index) {
    std::vector<LectureId>& lectures = periods[index];
    std::sort(lectures.begin(), lectures.end(), [&](LectureId a, LectureId b) {
      return std::tie(timetable[a].room, a) < std::tie(timetable[b].room, b);
    });
    const PeriodId period = timetable[lectures[0]].period;
    const std::string& start = problem.periods[period].start;
    std::string text = Harmless(problem.PeriodName(period) + (start.empty() ? "" : ", " + start));
    for (const LectureId lecture : lectures) {
      const std::vector<std::string> facts = Facts(timetable, lecture);
      absl::StrAppend(&text, "\n  ", FitToWidth(facts[0], widths[0]), "  ",
                      FitToWidth(facts[1], widths[1]), widths[1] > 0 ? "  " : "",
                      Harmless(facts[2]));
      absl::StripTrailingAsciiWhitespace(&text);
    }
    return text + "\n";
  });
}

std::string Unplaced(const Timetable& timetable) {
  int lectures = 0;
  std::vector<std::string> names;
  for (const Class& taught : timetable.problem().classes) {
    int count = 0;
    for (const LectureId lecture : taught.lectures) count += timetable[lecture].placed() ? 0 : 1;
    lectures += count;
    if (count == 0 || names.size() > kMostUnplacedNamed) continue;
    names.push_back(names.size() == kMostUnplacedNamed
                        ? "…"
                        : Harmless(taught.name) +
                              (count > 1 ? absl::StrCat(" (", count, ")") : ""));
  }
  if (lectures == 0) return "";
  return absl::StrCat(Counted(lectures, "lecture"), " not placed: ", absl::StrJoin(names, ", "),
                      "\n");
}

}  // namespace

std::string TextReport(const Timetable& timetable, const TextReportOptions& options) {
  std::string text;
  if (!IsExamSession(timetable.problem())) {
    const std::vector<AttendeeId> groups = MainGroups(timetable.problem());
    text = groups.empty() ? RoomWeeks(timetable, options) : GroupWeeks(timetable, groups, options);
  }
  if (text.empty()) text = PeriodList(timetable, options);
  const std::string unplaced = Unplaced(timetable);
  return text + (text.empty() || unplaced.empty() ? "" : "\n") + unplaced;
}

}  // namespace slotmend
