#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassPeriodUnavailable, CountsThePeriodsOfEachLectureInside) {
  const RuleTester rule("class_period_unavailable", InSchool(R"(
    courses { name: "Maths" classes { lectures: 1 long_lectures: 3 } }
    rules { rule: "class_period_unavailable"
            parameters { key: "periods" value: "Mon 3-4, Wed" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 2, Tue 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Wed 1, Mon 2"), 1 + 2);
  EXPECT_EQ(rule.Starts("Maths 2"), "Tue 1-4");
}

}  // namespace
}  // namespace slotmend
