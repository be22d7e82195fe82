#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(SharedRoomCapacity, CountsEachPeriodWithMoreStudentsThanSeats) {
  const RuleTester rule("shared_room_capacity", InSchool(R"(
    rooms { name: "Hall" seats: 45 shared: true }
    courses { name: "Maths" classes { groups: "9A" long_lectures: 2 } }
    courses { name: "Latin" classes { groups: "9B" long_lectures: 2 } }
    courses { name: "Art" classes { students: 1 long_lectures: 3 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Latin: Mon 1 in Hall; Art: Mon 3 in Hall"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Latin: Mon 2 in Hall; Art: Mon 1 in Hall"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Latin: Mon 1 in Hall; Art: Mon 1 in Hall"), 2);
}

}  // namespace
}  // namespace slotmend
