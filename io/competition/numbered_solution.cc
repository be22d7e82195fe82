#include "io/competition/numbered_solution.h"

#include <climits>

#include "absl/strings/str_cat.h"
#include "io/competition/scanner.h"
#include "io/text/write_file.h"
#include "io/timetable_builder.h"

namespace slotmend::competition {
namespace {

int ReadNumberOf(const std::string& kind, Scanner& in) {
  in.More();
  return in.Number("the " + kind, -1, INT_MAX);
}

template <typename IdType, typename Thing>
std::string NameOfNumber(int number, const IdVector<IdType, Thing>& things) {
  if (number < 0) return "";
  return number < things.size() ? things[IdType(number)].name : absl::StrCat("number ", number);
}

template <typename IdType>
IdType ReadId(Scanner& in, const std::string& kind, int count, TimetableBuilder& builder) {
  const int number = ReadNumberOf(kind, in);
  if (number < count) return IdType(number);
  builder.Mismatch(in.where(), absl::StrCat("there is no ", kind, " ", number,
                                            "; they run from 0 to ", count - 1));
  return IdType();
}

}  // namespace

absl::Status ReadNumberedSolution(const std::string& path, const ProblemFile&,
                                  const ReadOptions& options, TimetableBuilder& builder) {
  const Problem& problem = builder.problem();
  Scanner in(path, options.encoding, builder.warnings(), Scanner::Separators::kBlanksAndCommas);
  int lines = 0;
  for (; in.More(); ++lines) {
    const auto period = ReadId<PeriodId>(in, "period", problem.periods.size(), builder);
    const auto room = ReadId<RoomId>(in, "room", problem.rooms.size(), builder);
    if (lines < problem.classes.size()) {
      builder.Book(in.where(), ClassId(lines), 0, period, TeacherId(), room);
    }
  }
  if (lines != problem.classes.size()) {
    builder.Mismatch(in.where(),
                     absl::StrCat("the problem needs ", problem.classes.size(),
                                  " pairs of a period and a room, but the file has ", lines));
  }
  return in.status();
}

absl::Status ListNumberedSolution(const std::string& path, const ProblemFile&,
                                  const Problem& problem, const ReadOptions& options,
                                  LessonList& list) {
  list.naming = LessonList::Naming::kNone;
  Scanner in(path, options.encoding, list.warnings, Scanner::Separators::kBlanksAndCommas);
  for (int event = 0; in.More(); ++event) {
    const int period = ReadNumberOf("period", in);
    const int room = ReadNumberOf("room", in);
    in.CountEntry();
    if (period < 0) continue;
    const PeriodId start = period < problem.periods.size() ? PeriodId(period) : PeriodId();
    list.lessons.push_back(
        {.where = in.where(),
         .class_name = NameOfNumber(event, problem.classes),
         .when = start ? problem.PeriodName(start) : absl::StrCat("period ", period),
         .period = start,
         .room = NameOfNumber(room, problem.rooms)});
  }
  return in.status();
}

absl::Status WriteEnrolmentSolution(const std::string& path, const ProblemFile&,
                                    const Timetable& timetable) {
  std::string text;
  for (const Placement& at : timetable.placements()) {
    // The format allows an event to be left out, but not to lack only a room.
    absl::StrAppend(&text, at.room ? at.period.value() : -1, " ", at.room.value(), "\n");
  }
  return WriteFile(path, text);
}

absl::Status WriteExaminationSolution(const std::string& path, const ProblemFile&,
                                      const Timetable& timetable) {
  std::string text;
  for (const Placement& at : timetable.placements()) {
    absl::StrAppend(&text, at.period.value(), ", ", at.room.value(), "\n");
  }
  return WriteFile(path, text);
}

}  // namespace slotmend::competition
