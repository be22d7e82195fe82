#include <climits>
#include <map>

#include "absl/strings/str_cat.h"
#include "io/competition/curriculum.h"
#include "io/text/write_file.h"
#include "io/timetable_builder.h"

namespace slotmend::competition {
namespace {

// The format has no word for it, so validators reject the line, as they should.
constexpr char kNoRoom[] = "-";

struct Line {
  int number = 0;
  ClassId course;
  RoomId room;
  PeriodId period;
};

struct SolutionWords {
  std::string course;
  std::string room;  // Empty for none.
  int day = 0;
  int slot = 0;
  // None if the problem has no such period.
  PeriodId period = {};
};

SolutionWords ReadWords(Scanner& in, const Problem& problem) {
  SolutionWords words = {.course = std::string(in.Word("the course")),
                         .room = std::string(in.Word("the room")),
                         .day = in.Number("the day", 0, INT_MAX),
                         .slot = in.Number("the period of the day", 0, INT_MAX)};
  in.EndLine();
  if (words.room == kNoRoom && !problem.room_names.Find(kNoRoom)) words.room.clear();
  if (words.day < problem.days.size() && words.slot < problem.days[DayId(0)].periods.size())
    words.period = problem.days[DayId(words.day)].periods[words.slot];
  return words;
}

// Its course or period is none if the problem has no such thing.
Line ReadLine(Scanner& in, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  const SolutionWords words = ReadWords(in, problem);
  if (!in.ok()) return {};

  Line line;
  line.number = in.line();
  line.course = builder.Find(in.where(), problem.class_names, words.course);
  if (!words.room.empty()) line.room = builder.Find(in.where(), problem.room_names, words.room);
  line.period = words.period;
  if (!line.period) {
    builder.Mismatch(in.where(), absl::StrCat("there is no period ", words.slot, " of day ",
                                              words.day, "; days run from 0 to ",
                                              problem.days.size() - 1, " and periods from 0 to ",
                                              problem.days[DayId(0)].periods.size() - 1));
  }
  return line;
}

}  // namespace

absl::Status ReadCurriculumSolution(const std::string& path, const ProblemFile&,
                                    const ReadOptions& options, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  Scanner in(path, options.encoding, builder.warnings());
  std::vector<Line> lines;
  IdVector<ClassId, int> listed(problem.classes.size());
  std::map<std::pair<ClassId, PeriodId>, int> last_line;
  while (in.More()) {
    const Line line = ReadLine(in, builder);
    if (!line.course || !line.period) continue;
    lines.push_back(line);
    ++listed[line.course];
    last_line[{line.course, line.period}] = line.number;
  }
  for (const Line& line : lines) {
    // A course's second line for a period is a clash, unless the course has no lecture to spare.
    const int last = last_line[{line.course, line.period}];
    if (last != line.number && listed[line.course] > problem.classes[line.course].lectures.size()) {
      in.WarnAt(
          line.number,
          absl::StrCat("line ", last, " has the same course and period, and replaces this one"));
    } else {
      builder.Book(FileLine(path, line.number), line.course, 0, line.period, TeacherId(),
                   line.room);
    }
  }
  return in.status();
}

absl::Status ListCurriculumSolution(const std::string& path, const ProblemFile&,
                                    const Problem& problem, const ReadOptions& options,
                                    LessonList& list) {
  Scanner in(path, options.encoding, list.warnings);
  while (in.More()) {
    const SolutionWords words = ReadWords(in, problem);
    in.CountEntry();
    list.lessons.push_back(
        {.where = in.where(),
         .class_name = words.course,
         .when = words.period ? problem.PeriodName(words.period)
                              : absl::StrCat("period ", words.slot, " of day ", words.day),
         .period = words.period,
         .room = words.room});
  }
  return in.status();
}

absl::Status WriteCurriculumSolution(const std::string& path, const ProblemFile&,
                                     const Timetable& timetable) {
  const Problem& problem = timetable.problem();
  std::string text;
  for (const LectureId lecture : problem.lectures.ids()) {
    const Placement& at = timetable[lecture];
    if (!at.placed() || (!at.room && problem.room_names.Find(kNoRoom))) continue;
    const Period& period = problem.periods[at.period];
    absl::StrAppend(&text, problem.ClassOf(lecture).name, " ",
                    at.room ? problem.rooms[at.room].name : kNoRoom, " ", period.day.value(), " ",
                    period.slot, "\n");
  }
  return WriteFile(path, text);
}

}  // namespace slotmend::competition
