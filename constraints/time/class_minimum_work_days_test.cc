#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassMinimumWorkDays, CountsTheDaysThatAreMissing) {
  const RuleTester rule("class_minimum_work_days", InSchool(R"(
    courses { name: "Maths" classes { lectures: 3 } }
    rules { rule: "class_minimum_work_days" strength: SOFT weight: 5
            parameters { key: "days" value: "3" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Tue 1, Wed 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 6, Wed 1"), 5);
  EXPECT_EQ(rule.CostOf("Maths: -, -, -"), 3 * 5);
}

}  // namespace
}  // namespace slotmend
