#include "model/compile_problem.h"

#include "absl/strings/str_replace.h"
#include "gtest/gtest.h"
#include "model/periods.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

std::string OnMonday(const std::string& things) {
  return R"(days { name: "Mon" slot_count: 4 })" + things;
}

TEST(CompileProblem, NumbersPeriodsThroughDaysOfDifferentLengths) {
  const Problem problem = ProblemFromText(R"(
    slots {} slots { name: "Lunch" is_break: true } slots {}
    days { name: "Mon" } days { name: "Tue" slot_count: 1 } days { name: "Wed" slots {} slots {} })");
  ASSERT_EQ(problem.periods.size(), 3 + 1 + 2);
  EXPECT_EQ(problem.PeriodName(PeriodId(1)), "Mon Lunch");
  EXPECT_EQ(problem.PeriodName(PeriodId(4)), "Wed 1");
  EXPECT_EQ(problem.periods[PeriodId(4)].slots_left, 2);
  EXPECT_EQ(problem.days[DayId(0)].breaks, 0b010U);
  EXPECT_EQ(problem.days[DayId(2)].breaks, 0U);
}

TEST(CompileProblem, NamesClassesAndGivesThemTheirCoursesTeachersAndTags) {
  const Problem problem = ProblemFromText(OnMonday(R"(
    teachers { name: "Ann" } teachers { name: "Bob" }
    groups { name: "9A" } groups { name: "9B" }
    courses { name: "Art" classes {} }
    courses { name: "Maths" tags: "core" teachers: ["Ann", "Bob"]
              classes { groups: ["9A", "9B"] lectures: 2 long_lectures: 3 }
              classes { co_teachers: "Ann" } })"));
  EXPECT_EQ(problem.classes[ClassId(0)].name, "Art");
  const Class& joint = problem.classes[ClassId(1)];
  EXPECT_EQ(joint.name, "Maths 9A+9B");
  EXPECT_EQ(joint.tags, std::vector<std::string>{"core"});
  EXPECT_EQ(joint.teachers, (std::vector{TeacherId(0), TeacherId(1)}));
  EXPECT_EQ(joint.load, 5);
  EXPECT_EQ(problem.lectures[joint.lectures[2]].length, 3);
  EXPECT_FALSE(joint.needs_room) << "the problem lists no rooms";
  EXPECT_EQ(problem.classes[ClassId(2)].name, "Maths 2");
  EXPECT_EQ(problem.classes[ClassId(2)].teachers, std::vector{TeacherId(1)});
}

TEST(CompileProblem, CountsGroupsThatOverlapByTheirSubgroups) {
  const Problem problem = ProblemFromText(OnMonday(R"(
    groups { name: "9B" unavailable: "Mon 1" }
    groups { name: "Choir" unavailable: "Mon 4" }
    groups { name: "9B singers" students: 5 part_of: ["9B", "Choir"] }
    groups { name: "9B others" students: 20 part_of: "9B" }
    groups { name: "Other singers" students: 7 part_of: "Choir" }
    courses { name: "Show" classes { groups: ["9B", "Choir"] } })"));
  EXPECT_EQ(problem.attendees[AttendeeId(0)].students, 25);
  EXPECT_EQ(problem.attendees[AttendeeId(0)].leaves, (std::vector{AttendeeId(2), AttendeeId(3)}));
  EXPECT_EQ(DescribePeriods(problem, problem.attendees[AttendeeId(2)].unavailable), "Mon 1, Mon 4");
  EXPECT_EQ(problem.classes[ClassId(0)].students, 5 + 20 + 7);
}

TEST(CompileProblem, TellsAllMistakesAtOnceWithTheirFields) {
  EXPECT_EQ(MistakesInThings(OnMonday(R"(
    rooms { name: "Lab 2" seats: -1 }
    rooms { name: "Lab 2" }
    teachers { name: "Ann" unavailable: "Mon 9" home_room: "Lab2" least_load: 3 most_load: 2 }
    groups {}
    courses { name: "Art" classes { teachers: "Ann" co_teachers: "Ann" long_lectures: 5 } })")),
            R"(rooms[0].seats: seats must be from 0 to 1000000, not -1
rooms[1].name: room "Lab 2" is listed twice
teachers[0].unavailable[0]: unknown period "Mon 9"; the slots of that day are "1, 2, 3, 4"
teachers[0].home_room: unknown room "Lab2"; did you mean "Lab 2"?
teachers[0].most_load: the most load must be from 3 to 4096, not 2
groups[0]: a group needs a name
courses[0].classes[0].co_teachers: "Ann" cannot be both the teacher and a co-teacher of "Art"
courses[0].classes[0].long_lectures[0]: the length of a lecture must be from 1 to 4, not 5)");
}

TEST(CompileProblem, ACodeStandsForItsName) {
  const Problem problem = ProblemFromText(OnMonday(R"(
    rooms { name: "Gym" } rooms { name: "Barn" code: "B" }
    teachers { name: "Ann" } teachers { name: "Bo Lind" code: "BL" home_room: "B" }
    groups { name: "Owls" code: "O" }
    courses { name: "Art" classes { groups: "O" teachers: "BL" } classes {} })"));
  EXPECT_EQ(problem.teachers[TeacherId(1)].home_room, RoomId(1));
  EXPECT_EQ(problem.classes[ClassId(0)].teachers, std::vector{TeacherId(1)});
  EXPECT_EQ(problem.classes[ClassId(0)].name, "Art Owls");
  EXPECT_EQ(problem.teacher_names.size(), 2);
  EXPECT_EQ(MistakesInThings(OnMonday(R"(rooms { name: "A" code: "B" } rooms { name: "B" })")),
            R"(rooms[0].code: code "B" already stands for room "B")");
}

TEST(CompileProblem, FindsGroupsThatArePartOfThemselves) {
  EXPECT_EQ(
      MistakesInThings(OnMonday(R"(groups { name: "9B" part_of: "9B" })")),
      R"(groups[0].part_of: group "9B" is in a circle of groups that are part of each other)");
}

TEST(CompileProblem, RefusesWhatIsBeyondItsLimits) {
  EXPECT_EQ(MistakesInThings(""), "days: a problem needs at least one day");
  EXPECT_EQ(MistakesInThings(R"(days { name: "Mon" slot_count: 65 })"),
            R"(days[0].slot_count: the slots of day "Mon" must be from 1 to 64, not 65)");
  EXPECT_EQ(
      MistakesInThings(OnMonday(R"(courses { name: "Art" classes { lectures: 2000000000 } })")),
      "courses[0].classes[0]: 2000000000 lectures are more than the limit of 500000");
  EXPECT_TRUE(MistakesInThings(OnMonday("format_version: 99")).starts_with("format_version: "));
}

// `line` for each number below `count`, which stands for "#".
std::string Repeated(int count, const std::string& line) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += absl::StrReplaceAll(line, {{"#", std::to_string(i)}});
  }
  return text;
}

TEST(CompileProblem, RefusesWhatAShortFileOnlyImplies) {
  EXPECT_EQ(MistakesInThings(OnMonday("courses { name: 'Art' classes { lectures: 4097 } }")),
            "courses[0].classes[0]: 4097 lectures of one class are more than the limit of 4096");
  EXPECT_EQ(
      MistakesInThings(OnMonday("groups { name: 'All' } courses { name: 'Art'" +
                                Repeated(15'000, "classes { name: '#' groups: 'All' }") + "}")),
      "groups[0]: 112492500 pairs of classes with a group in common are more than the limit "
      "of 100000000");
  EXPECT_EQ(
      MistakesInThings(OnMonday(Repeated(100, "courses { name: '#' classes { lectures: 4000 } }") +
                                Repeated(12'501, "rooms { name: '#' }"))),
      "rooms: 5000400000 pairs of a lecture and a room are more than the limit of 5000000000");
  const std::string staff = Repeated(4000, "teachers { name: '#' }") + "courses { name: 'Art'" +
                            Repeated(4000, " teachers: '#'");
  EXPECT_EQ(MistakesInThings(OnMonday(staff + Repeated(3000, " classes {}") + "}")),
            "courses[0].classes[2500]: 10004000 memberships of groups and classes are more than "
            "the limit of 10000000");
}

TEST(CompileProblem, StopsSeekingNamesOnceThereAreEnoughMistakes) {
  const std::string told =
      MistakesInThings(OnMonday(Repeated(1000, "teachers { name: '#' home_room: 'R#' }")));
  EXPECT_EQ(std::ranges::count(told, '\n'), 200);
}

}  // namespace
}  // namespace slotmend
