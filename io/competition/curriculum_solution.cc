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

// Its course or period is none if the problem has no such thing.
Line ReadLine(Scanner& in, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  const std::string course(in.Word("the course"));
  const std::string room(in.Word("the room"));
  const int day = in.Number("the day", 0, INT_MAX);
  const int slot = in.Number("the period of the day", 0, INT_MAX);
  in.EndLine();
  if (!in.ok()) return {};

  Line line;
  line.number = in.line();
  line.course = builder.Find(in.where(), problem.class_names, course);
  line.room = room == kNoRoom ? problem.room_names.Find(room)
                              : builder.Find(in.where(), problem.room_names, room);
  const int slots = problem.days[DayId(0)].periods.size();
  if (day < problem.days.size() && slot < slots) {
    line.period = problem.days[DayId(day)].periods[slot];
  } else {
    builder.Mismatch(in.where(), absl::StrCat("there is no period ", slot, " of day ", day,
                                              "; days run from 0 to ", problem.days.size() - 1,
                                              " and periods from 0 to ", slots - 1));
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
