#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(NotSameTime, CountsThePeriodsInWhichSelectedClassesOverlap) {
  const RuleTester rule("not_same_time", InSchool(R"(
    courses { name: "Choir" classes { long_lectures: 3 } }
    courses { name: "Band" classes { lectures: 1 long_lectures: 2 } }
    courses { name: "Art" classes { lectures: 1 } }
    rules { rule: "not_same_time" except { classes: "Art" } })"));
  EXPECT_EQ(rule.CostOf("Choir: Mon 1; Band: Mon 4, Tue 1; Art: Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Choir: Mon 1; Band: Mon 1, Mon 2"), 1 + 2);
  EXPECT_EQ(rule.Blamed("Choir: Mon 1; Band: Tue 1, Mon 3"), "Choir, Band 2");
  EXPECT_TRUE(rule.KeptApart("Choir", "Band"));
  EXPECT_FALSE(rule.KeptApart("Choir", "Art"));
}

}  // namespace
}  // namespace slotmend
