#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(RoomClosed, CountsThePeriodsBookedInAClosedRoom) {
  const RuleTester rule("room_closed", InSchool(R"(
    rooms { name: "Hall" closed: ["Mon 2-3", "Wed"] }
    courses { name: "Drama" classes { rooms: "Hall" long_lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("Drama: Mon 2 in R1"), 0);
  EXPECT_EQ(rule.CostOf("Drama: Mon 1 in Hall"), 1);
  EXPECT_EQ(rule.CostOf("Drama: Wed 1 in Hall"), 2);
  EXPECT_EQ(rule.Starts("Drama"), "Mon 4-5, Tue 1-5");
}

TEST(RoomClosed, ClosesTheSelectedRoomsInTheGivenPeriods) {
  const RuleTester rule("room_closed", InSchool(R"(
    courses { name: "Maths" classes { groups: "9A" lectures: 2 } }
    rules { rule: "room_closed" who { rooms: "R2" } strength: SOFT per_student: true
            parameters { key: "periods" value: "Tue" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Tue 1 in R1, Tue 2 in R2"), 20);
}

}  // namespace
}  // namespace slotmend
