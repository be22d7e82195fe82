#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassRoomStability, CountsTheRoomsBeyondTheFirst) {
  const RuleTester rule("class_room_stability", InSchool(R"(
    rooms { name: "R3" }
    courses { name: "Maths" classes { lectures: 4 } }
    rules { rule: "class_room_stability" strength: SOFT })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R2, Mon 2 in R2, Mon 3, -"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2, Mon 3 in R1, Mon 4 in R3"), 2);
}

}  // namespace
}  // namespace slotmend
