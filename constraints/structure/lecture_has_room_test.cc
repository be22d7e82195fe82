#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(LectureHasRoom, CountsLecturesWithNoRoomOrATakenOne) {
  const RuleTester rule("lecture_has_room", InSchool(R"(
    rooms { name: "Hall" shared: true }
    courses { name: "Maths" classes { long_lectures: 2 } }
    courses { name: "Art" classes { lectures: 1 } }
    courses { name: "Walk" classes { no_room: true lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Art: Mon 2 in Hall; Walk: Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1; Art: Mon 2 in R1"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1 in R1; Art: Mon 2 in R1; Walk: Mon 2"), "Maths, Art");
}

}  // namespace
}  // namespace slotmend
