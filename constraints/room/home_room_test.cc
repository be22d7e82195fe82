#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(HomeRoom, FollowsTheChosenTeacher) {
  const RuleTester rule("home_room", InSchool(R"(
    teachers { name: "Cy" home_room: "R1" }
    courses { name: "Maths" classes { teachers: ["Cy", "Ann"] lectures: 2 } }
    courses { name: "Art" classes { teachers: "Cy" lectures: 1 } }
    rules { rule: "home_room" })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1 by Ann, Mon 2 in R2 by Ann"), 0);
  EXPECT_EQ(rule.Rooms("Maths 1"), "R1, R2");
  EXPECT_EQ(rule.Rooms("Art"), "R1");
}

TEST(HomeRoom, ASubgroupHasTheHomeOfItsGroupUnlessItNeedsASpecialistRoom) {
  const RuleTester rule("home_room", InSchool(R"(
    rooms { name: "Lab" features: "gas" }
    groups { name: "10A" home_room: "R2" }
    groups { name: "10A French" part_of: "10A" }
    teachers { name: "Cy" home_room: "R1" }
    courses { name: "French" classes { groups: "10A French" teachers: "Cy" lectures: 1 } }
    courses { name: "Chemistry" classes { groups: "10A" features: "gas" lectures: 1 } }
    rules { rule: "home_room" who { groups: "*" } })"));
  EXPECT_EQ(rule.CostOf("French: Mon 1 in R2; Chemistry: Mon 2 in Lab"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 1 in R1"), 1);
}

}  // namespace
}  // namespace slotmend
