#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(NotConsecutive, CountsLecturesBackToBackInEitherOrder) {
  const RuleTester rule("not_consecutive", InSchool(R"(
    courses { name: "Sport" classes { long_lectures: 2 } }
    courses { name: "Maths" classes { lectures: 2 } }
    rules { rule: "not_consecutive" who { classes: ["Sport", "Maths"] } })"));
  EXPECT_EQ(rule.CostOf("Sport: Mon 5; Maths: Mon 3, Tue 1"), 0);
  EXPECT_EQ(rule.CostOf("Sport: Mon 2; Maths: Mon 1, Mon 4"), 2);
  EXPECT_EQ(rule.Blamed("Sport: Mon 2; Maths: Tue 2, Tue 1"), "Maths 1, Maths 2");
}

}  // namespace
}  // namespace slotmend
