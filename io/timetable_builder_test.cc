#include "io/timetable_builder.h"

#include "gtest/gtest.h"
#include "model/compile_problem.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

constexpr ClassId kArt(0);

// One day of three periods. Art has a single lecture and a double one.
Problem OneClass() {
  proto::Problem source;
  source.add_days()->set_name("Mon");
  source.mutable_days(0)->set_slot_count(3);
  source.add_teachers()->set_name("Ito");
  source.add_courses()->set_name("Art");
  proto::Class& art = *source.mutable_courses(0)->add_classes();
  art.add_teachers("Ito");
  art.set_lectures(1);
  art.add_long_lectures(2);
  Mistakes none;
  return CompileProblem(source, none).value();
}

TEST(TimetableBuilder, BooksNumberedLecturesAndThenTheRest) {
  const Problem problem = OneClass();
  TimetableBuilder builder(problem);
  builder.Book("f:1", kArt, 2, PeriodId(0), TeacherId(), RoomId());
  builder.Book("f:2", kArt, 0, PeriodId(1), TeacherId(), RoomId());
  const Timetable timetable = std::move(builder).Finish().value().timetable;
  EXPECT_EQ(timetable[LectureId(0)], Placement::At(PeriodId(1), TeacherId(0), RoomId()));
  EXPECT_EQ(timetable[LectureId(1)].period, PeriodId(0));
  // Whichever row comes first, the later lecture is the one that clashes.
  EXPECT_TRUE(timetable[LectureId(1)].virtual_teacher);
}

TEST(TimetableBuilder, TellsEveryMismatch) {
  const Problem problem = OneClass();
  TimetableBuilder builder(problem);
  builder.Book("f:1", kArt, 2, PeriodId(2), TeacherId(), RoomId());
  builder.Book("f:2", kArt, 2, PeriodId(0), TeacherId(), RoomId());
  builder.Book("f:3", kArt, 3, PeriodId(0), TeacherId(), RoomId());
  EXPECT_FALSE(builder.Find("f:4", problem.class_names, "Arts"));
  EXPECT_EQ(std::move(builder).Finish().status().message(),
            "f:1: lecture 2 of \"Art\" runs past the end of the day if it starts at Mon 3\n"
            "f:2: lecture 2 of \"Art\" is listed twice\n"
            "f:3: \"Art\" has 2 lectures, and this is number 3\n"
            "f:4: unknown class \"Arts\"; did you mean \"Art\"?");
}

TEST(TimetableBuilder, TellsOnlyTheFirstOfManyMismatches) {
  const Problem problem = OneClass();
  TimetableBuilder builder(problem);
  for (int i = 0; i < 25; ++i) builder.Mismatch("f:1", "gone " + std::to_string(i));
  const std::string told(std::move(builder).Finish().status().message());
  EXPECT_TRUE(told.starts_with("f:1: gone 0\n")) << told;
  EXPECT_TRUE(told.ends_with("f:1: gone 19\nand 5 more like these")) << told;
}

}  // namespace
}  // namespace slotmend
