#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(DoubleLectures, CountsLecturesWithNoNeighbourInTheirRoom) {
  const RuleTester rule("double_lectures", InSchool(R"(
    courses { name: "Maths" classes { lectures: 3 long_lectures: 2 } }
    rules { rule: "double_lectures" })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 6 in R1, Tue 3 in R2, Wed 1 in R1, Tue 1 in R2"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2"), 2);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R1, Mon 4 in R1"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1 in R1, Mon 2 in R1, Mon 4 in R1"), "Maths 3");
}

}  // namespace
}  // namespace slotmend
