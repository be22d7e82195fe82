#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(MostWorkingDays, CountsDaysBeyondTheMostAndBlamesTheLightest) {
  const RuleTester rule("most_working_days", InSchool(R"(
    courses { name: "Maths" classes { teachers: "Ann" lectures: 5 } }
    rules { rule: "most_working_days" who { teachers: "Ann" }
            parameters { key: "most" value: "2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2, Wed 1, Wed 2, Wed 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2, Tue 1, Wed 2, Wed 3"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1, Mon 2, Tue 1, Wed 2, Wed 3"), "Maths 3");
}

}  // namespace
}  // namespace slotmend
