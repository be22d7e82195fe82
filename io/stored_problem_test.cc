#include "io/stored_problem.h"

#include "engine/assessment.h"
#include "gmock/gmock.h"
#include "io/calendars.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

constexpr char kOneClass[] = R"(days { name: "Mon" slot_count: 2 }
teachers { name: "Ann" }
courses { name: "Art" classes { teachers: "Ann" lectures: 1 no_room: true } })";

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

TEST(StoredProblem, HoldsAndKeepsTheLocksOfItsStart) {
  const Scratch scratch;
  const auto stored = StoredProblem::Read(scratch.Write("art.textproto", kOneClass), {});
  const std::string path =
      scratch.Write("week.csv", "class,course,day,slot,locked\nOld,Art,Mon,2,time\n");
  const auto started = stored->StartingFrom(path);
  ASSERT_TRUE(started.ok()) << started.status();
  EXPECT_FALSE(started->start()->fits);
  Timetable timetable = Patched(started->instance().problem(), started->start()->lessons);
  EXPECT_TRUE(Recount(started->instance(), timetable).feasible());
  ASSERT_TRUE(started->WriteTimetable(path, timetable).ok());
  const Lock lock = stored->ReadTimetableFile(path).value().locks[LectureId(0)];
  EXPECT_TRUE(lock.time && !lock.room && !lock.teacher);
  timetable.Book(LectureId(0), PeriodId(0), TeacherId(0), RoomId());
  EXPECT_FALSE(Recount(started->instance(), timetable).feasible());
}

TEST(Calendars, AreWrittenWithoutAFileOfTheProblem) {
  const Scratch scratch;
  const auto dateless = StoredProblem::Read(scratch.Write("art.textproto", kOneClass), {});
  EXPECT_FALSE(CheckCalendars(dateless->source(), dateless->instance().problem()).ok());
  const std::string text = Edited(kOneClass, R"("Mon" slot_count: 2)",
                                  R"("2027-06-07" slots { start: "09:00" end: "10:00" })");
  const auto stored = StoredProblem::Read(scratch.Write("art.textproto", text), {});
  Timetable timetable(stored->instance().problem());
  timetable.Book(LectureId(0), PeriodId(0), TeacherId(0), RoomId());
  ASSERT_EQ(WriteCalendars(scratch.Path("week.ics"), stored->source(), timetable),
            absl::OkStatus());
  EXPECT_THAT(Contents(scratch.Path("week.ics")), testing::HasSubstr("DTSTART:20270607T090000"));
}

TEST(StoredProblem, NamesTheLineOfAMistake) {
  const Scratch scratch;
  const std::string path = scratch.Write("art.textproto", Edited(kOneClass, "Ann", "Anne"));
  EXPECT_THAT(scratch.Short(StoredProblem::Read(path, {}).status()),
              testing::StartsWith("art.textproto:3: unknown teacher"));
}

}  // namespace
}  // namespace slotmend
