#include "engine/explain/explain.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

using Lines = std::vector<std::string>;

// In a week of four periods.
Lines Find(const std::string& text) {
  proto::Problem source;
  ParseProblemText(
      R"(days { name: "Mon" slot_count: 2 } days { name: "Tue" slot_count: 2 })" + text, source);
  const auto instance = Instance::Create(source);
  return instance.ok() ? FindImpossibilities(**instance) : Lines{instance.status().ToString()};
}

std::string Soft(const std::string& rule) {
  return "rules { rule: '" + rule + "' strength: SOFT }";
}

// The reason is given, and goes away when any one of `rules` is only a wish.
void ExpectOnlyWhileHard(const std::string& text, const std::string& reason, const Lines& rules) {
  EXPECT_EQ(Find(text), Lines{reason});
  for (const std::string& rule : rules) EXPECT_EQ(Find(text + Soft(rule)), Lines{}) << rule;
}

constexpr char kBusyTeacher[] = R"(
  teachers { name: "T12" unavailable: "Mon 1" }
  courses { name: "Art" teachers: "T12" classes { lectures: 2 } }
  courses { name: "PE" teachers: "T12" classes { long_lectures: 2 } })";

TEST(Impossible, TeacherWithTooFewPeriods) {
  ExpectOnlyWhileHard(kBusyTeacher, "teacher T12 has 4 lessons and is available for 3 periods",
                      {"unavailable", "lecture_placed", "lecture_has_teacher", "class_teacher"});
}

TEST(Impossible, FollowsReplacedDefaults) {
  const std::string text = kBusyTeacher;
  EXPECT_EQ(Find(text + "rules { rule: 'lecture_placed' strength: FIRM }").size(), 1);
  EXPECT_EQ(Find(text + "rules { rule: 'lecture_placed' weight: 0 }"), Lines{});
  EXPECT_EQ(Find(text + "rules { rule: 'lecture_placed' except { courses: 'PE' } }"), Lines{});
  // The default stays beside a line with a selector.
  EXPECT_EQ(
      Find(text + "rules { rule: 'lecture_placed' who { courses: 'PE' } strength: SOFT }").size(),
      1);
}

TEST(Impossible, CoTeachersCount) {
  EXPECT_EQ(Find(R"(teachers { name: "A" }
                    courses { name: "Art" teachers: "A" classes { lectures: 2 } }
                    courses { name: "PE" classes { co_teachers: "A" lectures: 3 } })"),
            Lines{"teacher A has 5 lessons and is available for 4 periods"});
}

TEST(Impossible, TeacherLoads) {
  const std::string art = R"(courses { name: "Art" teachers: "A" classes { lectures: 3 } })";
  const std::string too_many = "teacher A has 3 lessons and may teach at most 2 periods";
  ExpectOnlyWhileHard("teachers { name: 'A' most_load: 2 }" + art, too_many, {"teacher_load"});
  EXPECT_EQ(Find("teachers { name: 'A' least_load: 3 most_load: 3 }" + art), Lines{});
  EXPECT_EQ(Find("teachers { name: 'A' } rules { rule: 'teacher_load' parameters { key: 'most' "
                 "value: '2' } }" +
                 art),
            Lines{too_many});
  ExpectOnlyWhileHard("teachers { name: 'A' least_load: 4 }" + art,
                      "teacher A must teach at least 4 periods and is qualified for 3 lessons",
                      {"teacher_load"});
}

TEST(Impossible, QualifiedTeachersTogether) {
  const std::string text = R"(
    teachers { name: "A" most_load: 3 } teachers { name: "B" unavailable: "Tue" }
    courses { name: "Art" teachers: ["B", "A"] classes { lectures: 2 } classes { lectures: 2 } })";
  EXPECT_EQ(Find(text + "courses { name: 'PE' teachers: 'A' classes { lectures: 1 } }"), Lines{});
  ExpectOnlyWhileHard(text + "courses { name: 'PE' teachers: 'A' classes { lectures: 2 } }",
                      "teachers A and B can give 5 lessons between them, and only they can give "
                      "the 6 of Art 1, Art 2 and PE",
                      {"teacher_load", "unavailable", "class_teacher"});
}

TEST(Impossible, GroupCountsABlockOnce) {
  const std::string text = R"(
    groups { name: "9" } groups { name: "9B" part_of: "9" }
    courses { name: "French" classes { groups: "9" lectures: 3 block: "L" } }
    courses { name: "German" classes { groups: "9" lectures: 3 block: "L" } })";
  EXPECT_EQ(Find(text + "courses { name: 'PE' classes { groups: '9B' lectures: 1 } }"), Lines{});
  ExpectOnlyWhileHard(text + "courses { name: 'PE' classes { groups: '9B' lectures: 2 } }",
                      "group 9B has 5 lessons and is available for 4 periods",
                      {"class_not_concurrent", "lecture_placed"});
}

TEST(Impossible, ClassWithTooFewPeriods) {
  ExpectOnlyWhileHard(R"(groups { name: "9B" unavailable: "Mon" }
                         courses { name: "Art" classes { groups: "9B" lectures: 3 } })",
                      "class Art has 3 lessons and may use 2 periods, since 9B is unavailable Mon",
                      {"unavailable", "class_not_concurrent"});
}

TEST(Impossible, LectureWithNoPeriod) {
  ExpectOnlyWhileHard(R"(teachers { name: "A" unavailable: ["Mon 1", "Tue 2"] }
                         courses { name: "Art" teachers: "A" classes { long_lectures: 2 } })",
                      "class Art has a lecture with no 2 periods in a row left in which it, its "
                      "people and a room are all available, since A is unavailable Mon 1, Tue 2",
                      {"unavailable", "lecture_placed", "class_teacher"});
}

TEST(Impossible, LectureWithNoRoom) {
  ExpectOnlyWhileHard(R"(rooms { name: "Lab" seats: 20 features: "gas" } rooms { name: "Hall" }
                         courses { name: "Chemistry" classes { lectures: 1 students: 21 features: "gas" } })",
                      "class Chemistry has no room that it may use (21 students, gas)",
                      {"class_room_capacity", "room_features", "lecture_has_room"});
}

TEST(Impossible, TooFewRooms) {
  const std::string courses = R"(
    rooms { name: "Hall" } rooms { name: "Lab 1" features: "gas" closed: "Mon" }
    courses { name: "Biology" classes { lectures: 4 features: "gas" } }
    courses { name: "Physics" classes { lectures: 3 features: "gas" rooms: "Lab 2" } })";
  ExpectOnlyWhileHard(courses + "rooms { name: 'Lab 2' features: 'gas' }",
                      "rooms Lab 1 and Lab 2 can hold 6 lessons between them, and only they suit "
                      "the 7 of Biology and Physics",
                      {"room_closed", "room_features", "lecture_has_room"});
  EXPECT_EQ(Find(courses + "rooms { name: 'Lab 2' features: 'gas' shared: true }"), Lines{});
}

TEST(Impossible, NamesTheBlockAndTheTeacherWhoTookThePeriods) {
  EXPECT_EQ(Find(R"(teachers { name: "A" unavailable: "Tue" } teachers { name: "B" }
                    teachers { name: "C" unavailable: "Tue" }
                    courses { name: "Art" classes { teachers: "A" lectures: 2 block: "X" } }
                    courses { name: "Law" classes { teachers: "B" lectures: 2 block: "X" } }
                    courses { name: "PE" classes { teachers: "B" co_teachers: "C" lectures: 1 } })"),
            Lines{"teacher B has 3 lessons and only 2 periods for them, since Law runs with Art in "
                  "block X; C is unavailable Tue; A is unavailable Tue"});
}

TEST(Impossible, BlockWithTooFewTeachers) {
  ExpectOnlyWhileHard(
      R"(teachers { name: "A" }
                         courses { name: "Maths" teachers: "A" classes { lectures: 2 block: "M" } classes { lectures: 2 block: "M" } })",
      "classes Maths 1 and Maths 2 run at the same time and have only teacher A between them",
      {"block_together", "lecture_has_teacher"});
}

}  // namespace
}  // namespace slotmend
