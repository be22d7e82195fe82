#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassRooms, CountsLecturesOutsideTheListedRooms) {
  const RuleTester rule("class_rooms", InSchool(R"(
    courses { name: "Music" classes { rooms: "R2" lectures: 3 } }
    courses { name: "Maths" classes { lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("Music: Mon 1 in R1, Mon 2 in R2, Mon 3 in R1; Maths: Tue 1 in R1"), 2);
  EXPECT_EQ(rule.Rooms("Music 1"), "R2");
}

}  // namespace
}  // namespace slotmend
