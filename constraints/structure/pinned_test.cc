#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(Pinned, CountsEachOfPeriodRoomAndTeacherThatDiffers) {
  const RuleTester rule("pinned", InSchool(R"(
    courses { name: "Maths" classes { teachers: ["Ann", "Bob"] lectures: 2 } }
    rules { rule: "pinned" who { classes: "Maths" } parameters { key: "lecture" value: "2" }
            parameters { key: "period" value: "Tue 3" }
            parameters { key: "room" value: "R2" } parameters { key: "teacher" value: "Bob" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Tue 3 in R2 by Bob"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Tue 3 in R2, Tue 4 in R1 by Ann"), 3);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, - by Ann"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1, Mon 2"), "Maths 2");
  EXPECT_EQ(rule.Starts("Maths 2"), "Tue 3");
  EXPECT_EQ(rule.Rooms("Maths 2"), "R2");
  EXPECT_EQ(rule.Rooms("Maths 1"), "R1, R2");
}

TEST(Pinned, WithoutANumberAPeriodPinsAnyLectureAndARoomPinsAll) {
  const RuleTester rule("pinned", InSchool(R"(
    courses { name: "Maths" classes { lectures: 2 } }
    rules { rule: "pinned" parameters { key: "period" value: "Wed" } }
    rules { rule: "pinned" weight: 10 parameters { key: "room" value: "R2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R1"), 1 + 2 * 10);
  EXPECT_EQ(rule.CostOf("Maths: Wed 2 in R2, Mon 2 in R2"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 2 in R2, Wed 2 in R2"), 0);
  EXPECT_EQ(rule.Starts("Maths 1"), "Mon, Tue, Wed");
}

std::string OpenPin(const std::string& period, const std::string& more = "") {
  return "rules { rule: 'pinned' parameters { key: 'period' value: '" + period + "' } " + more +
         "}";
}

std::string Maths() { return InSchool("courses { name: 'Maths' classes { lectures: 3 } }"); }

TEST(Pinned, TwoOpenPinsNeedTwoLecturesAndTheWeakerGoesWithout) {
  const RuleTester rule("pinned", Maths() + OpenPin("Mon", "strength: SOFT weight: 7") +
                                      OpenPin("Mon 1-2", "weight: 100"));
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 1, Wed 1"), 7);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 5, Wed 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 5, Wed 1"), 100);
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 1, -"), 0);
}

TEST(Pinned, ARepeatedPinNeedsAnotherLectureUnlessItIsOfOnePeriod) {
  const std::string timetable = "Maths: Tue 1, Mon 1 in R1, Wed 1";
  EXPECT_EQ(RuleTester("pinned", Maths() + OpenPin("Mon") + OpenPin("Mon")).CostOf(timetable), 1);
  const std::string room = "parameters { key: 'room' value: 'R1' }";
  EXPECT_EQ(
      RuleTester("pinned", Maths() + OpenPin("Mon 1") + OpenPin("Mon 1") + OpenPin("Mon 1", room))
          .CostOf(timetable),
      0);
}

TEST(Pinned, RejectsWhatCannotBePinned) {
  EXPECT_EQ(MistakesIn(InSchool(R"(
    courses { name: "Maths" classes { teachers: "Ann" lectures: 2 } }
    rules { rule: "pinned" }
    rules { rule: "pinned" parameters { key: "lecture" value: "3" }
            parameters { key: "room" value: "R1" } }
    rules { rule: "pinned" parameters { key: "teacher" value: "Bob" } })")),
            "rules[0]: pinned needs a period, a room or a teacher\n"
            "rules[1].parameters.lecture: \"Maths\" has no lecture 3; it has 2\n"
            "rules[2].parameters.teacher: \"Bob\" is not among the teachers of \"Maths\"");
}

}  // namespace
}  // namespace slotmend
