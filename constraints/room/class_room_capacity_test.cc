#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassRoomCapacity, CountsTheStudentsWithoutASeatInEachLecture) {
  const RuleTester rule("class_room_capacity", InSchool(R"(
    rooms { name: "Field" }
    courses { name: "Sport" classes { groups: ["9A", "9B"] lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("Sport: Mon 1 in R2, Mon 2 in Field"), 0);
  EXPECT_EQ(rule.CostOf("Sport: Mon 1 in R1, Mon 2 in R1"), 2 * (45 - 30));
  EXPECT_EQ(rule.Rooms("Sport 1"), "R2, Field");
}

}  // namespace
}  // namespace slotmend
