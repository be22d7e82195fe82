#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(RoomToItself, CountsSelectedLecturesThatShareTheirRoom) {
  const RuleTester rule("room_to_itself", InSchool(R"(
    rooms { name: "Hall" shared: true }
    courses { name: "Oral" classes { lectures: 1 } }
    courses { name: "Maths" classes { lectures: 1 } }
    courses { name: "Art" classes { lectures: 1 } }
    rules { rule: "room_to_itself" who { classes: "Oral" } })"));
  EXPECT_EQ(rule.CostOf("Oral: Mon 2 in Hall; Maths: Mon 1 in Hall; Art: Mon 1 in Hall"), 0);
  EXPECT_EQ(rule.CostOf("Oral: Mon 1 in Hall; Maths: Mon 1 in Hall; Art: Mon 1 in Hall"), 1);
}

}  // namespace
}  // namespace slotmend
