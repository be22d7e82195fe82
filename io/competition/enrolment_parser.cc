#include "absl/strings/str_cat.h"
#include "io/competition/enrolment.h"
#include "model/limits.h"

namespace slotmend::competition {
namespace {

// The format pays no heed to lines.
int Next(Scanner& in, absl::string_view what, int least, int most) {
  if (!in.More()) in.Fail(absl::StrCat("the file ends before ", what));
  return in.Number(what, least, most);
}

// The columns of a matrix's row that hold a 1.
std::vector<int> Ones(Scanner& in, absl::string_view what, int columns) {
  std::vector<int> ones;
  for (int column = 0; column < columns && in.ok(); ++column) {
    if (Next(in, what, 0, 1) == 0) continue;
    in.CountEntry();
    ones.push_back(column);
  }
  return ones;
}

void ReadAvailability(Scanner& in, EnrolmentInstance::Event& event) {
  for (int period = 0; period < EnrolmentInstance::kPeriods; ++period) {
    if (Next(in, "an event's availability", 0, 1) == 0) event.unavailable.insert(period);
  }
}

// A 1 says that the row's event comes before the column's. The -1 across the diagonal says it
// again, and validators read only the 1.
void ReadPrecedence(Scanner& in, std::vector<EnrolmentInstance::Event>& events) {
  struct Echo {
    int earlier;
    int later;
    int line;
  };
  std::vector<Echo> echoes;
  const int count = std::ssize(events);
  for (int row = 0; row < count; ++row) {
    for (int column = 0; column < count && in.ok(); ++column) {
      const int order = Next(in, "a precedence", -1, 1);
      if (order != 0) in.CountEntry();
      if (order == -1) echoes.push_back({column, row, in.line()});
      if (order == 1) events[row].later_events.insert(column);
      if (order == 1 && row == column) {
        in.Fail(absl::StrCat("event ", row, " cannot come before itself"));
      }
    }
  }
  for (const auto& [earlier, later, line] : echoes) {
    if (events[earlier].later_events.contains(later)) continue;
    in.WarnAt(line, absl::StrCat("ignoring the -1 that puts event ", later, " after event ",
                                 earlier, ", since it has no matching 1"));
  }
}

}  // namespace

EnrolmentInstance ParseEnrolment(Scanner& in, SourceMap& sources) {
  EnrolmentInstance result;
  const int64_t events = Next(in, "the number of events", 1, kMaxThings);
  const int header = in.line();
  const int64_t rooms = Next(in, "the number of rooms", 1, kMaxThings);
  result.features = Next(in, "the number of features", 0, kMaxThings);
  const int64_t students = Next(in, "the number of students", 1, kMaxThings);
  sources.Add("", in.path(), header);

  // Only the count tells the two forms apart. Checking it first also bounds what is allocated.
  const int64_t in_2002 = rooms + students * events + (rooms + events) * result.features;
  const int64_t in_2007 = in_2002 + events * (EnrolmentInstance::kPeriods + events);
  const int64_t found = in.WordsLeft();
  if (found != in_2002 && found != in_2007) {
    in.FailAt(header, absl::StrCat("this header calls for ", in_2002, " more numbers, or ", in_2007,
                                   " with availability and precedence, but the file has ", found));
  }
  if (!in.ok()) return result;

  result.rooms.resize(rooms);
  result.events.resize(events);
  result.events_of_student.resize(students);
  for (auto& room : result.rooms) room.seats = Next(in, "the number of seats", 0, kMaxStudents);
  for (auto& own : result.events_of_student) own = Ones(in, "a student's attendance", events);
  for (auto& room : result.rooms) room.features = Ones(in, "a room's feature", result.features);
  for (auto& event : result.events) event.features = Ones(in, "an event's need", result.features);
  result.is_of_2002 = found == in_2002;
  if (!result.is_of_2002 && in.ok()) {
    for (auto& event : result.events) ReadAvailability(in, event);
    ReadPrecedence(in, result.events);
  }
  return result;
}

}  // namespace slotmend::competition
