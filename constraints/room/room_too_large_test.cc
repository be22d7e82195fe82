#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(RoomTooLarge, CountsEmptySeatsBeyondThoseAllowed) {
  const RuleTester rule("room_too_large", InSchool(R"(
    rooms { name: "Field" }
    courses { name: "Maths" classes { groups: "9A" lectures: 3 } }
    rules { rule: "room_too_large" parameters { key: "spare_seats" value: "10" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2, Mon 3 in Field"), 50 - 20 - 10);
  EXPECT_EQ(rule.Rooms("Maths 1"), "R1, Field");
}

}  // namespace
}  // namespace slotmend
