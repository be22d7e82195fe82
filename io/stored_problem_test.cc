#include "io/stored_problem.h"

#include "gmock/gmock.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

constexpr char kOneClass[] = R"(days { name: "Mon" slot_count: 2 }
teachers { name: "Ann" }
courses { name: "Art" classes { teachers: "Ann" lectures: 1 } })";

TEST(StoredProblem, ReadsBackTheTimetableThatItWrote) {
  const Scratch scratch;
  const auto stored = StoredProblem::Read(scratch.Write("art.textproto", kOneClass), {});
  ASSERT_TRUE(stored.ok()) << stored.status();
  Timetable timetable(stored->instance().problem());
  timetable.Book(LectureId(0), PeriodId(1), TeacherId(0), RoomId());
  ASSERT_TRUE(stored->WriteTimetable(scratch.Path("week.csv"), timetable).ok());
  const auto read = stored->ReadTimetable(scratch.Path("week.csv"));
  ASSERT_TRUE(read.ok()) << read.status();
  EXPECT_EQ((*read)[LectureId(0)].period, PeriodId(1));
}

TEST(StoredProblem, RefusesTheTimetableOfAnotherProblem) {
  const Scratch scratch;
  const std::string path = scratch.Write("art.textproto", kOneClass);
  const auto stored = StoredProblem::Read(path, {});
  const auto other = StoredProblem::Read(path, {});
  const Timetable timetable(other->instance().problem());
  EXPECT_EQ(scratch.Short(stored->WriteTimetable(scratch.Path("week.csv"), timetable)),
            "week.csv: the timetable is of another problem");
}

TEST(StoredProblem, NamesTheLineOfAMistake) {
  const Scratch scratch;
  const std::string path = scratch.Write("art.textproto", Edited(kOneClass, "Ann", "Anne"));
  EXPECT_THAT(scratch.Short(StoredProblem::Read(path, {}).status()),
              testing::StartsWith("art.textproto:3: unknown teacher"));
}

}  // namespace
}  // namespace slotmend
