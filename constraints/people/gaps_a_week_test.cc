#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(GapsAWeek, SumsTheGapsOfAllDays) {
  const RuleTester rule("gaps_a_week", InSchool(R"(
    courses { name: "Maths" classes { teachers: "Ann" lectures: 5 } }
    rules { rule: "gaps_a_week" parameters { key: "most" value: "2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 3, Tue 1, Tue 3, Wed 4"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 4, Tue 1, Tue 5, Wed 4"), 2 + 3 - 2);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1, Mon 6, Tue 1, Tue 2, Wed 4"), "Maths 1, Maths 2");
}

}  // namespace
}  // namespace slotmend
