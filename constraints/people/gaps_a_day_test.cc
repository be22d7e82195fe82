#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(GapsADay, CountsFreePeriodsBetweenLessonsBeyondTheMost) {
  const RuleTester rule("gaps_a_day", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 4 } }
    rules { rule: "gaps_a_day" parameters { key: "most" value: "1" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 2, Mon 4, Tue 1, Tue 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 3, Mon 6, Tue 6"), 3 - 1);
}

TEST(GapsADay, BreaksAndUnavailablePeriodsAreNoGaps) {
  const RuleTester rule("gaps_a_day", R"(
    days { name: "Mon" slots {} slots { is_break: true } slots {} slots {} slots {} }
    teachers { name: "Ann" unavailable: "Mon 4" }
    courses { name: "Maths" classes { teachers: "Ann" lectures: 2 } }
    rules { rule: "gaps_a_day" })");
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 5"), 1);
}

}  // namespace
}  // namespace slotmend
