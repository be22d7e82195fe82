#include "io/competition/numbered_solution.h"

#include <climits>

#include "absl/strings/str_cat.h"
#include "io/competition/scanner.h"
#include "io/text/write_file.h"
#include "io/timetable_builder.h"

namespace slotmend::competition {
namespace {

template <typename IdType>
IdType ReadId(Scanner& in, const std::string& kind, int count, TimetableBuilder& builder) {
  in.More();
  const int number = in.Number("the " + kind, -1, INT_MAX);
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
