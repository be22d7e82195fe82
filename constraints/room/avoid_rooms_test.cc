#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(AvoidRooms, CountsEachLectureThere) {
  const RuleTester rule("avoid_rooms", InSchool(R"(
    courses { name: "Maths" classes { lectures: 2 long_lectures: 2 } }
    rules { rule: "avoid_rooms" parameters { key: "rooms" value: "R2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2, Mon 3 in R2"), 2);
  EXPECT_EQ(rule.Rooms("Maths 1"), "R1");
}

}  // namespace
}  // namespace slotmend
