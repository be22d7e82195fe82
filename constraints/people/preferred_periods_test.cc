#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(PreferredPeriods, CountsBusyPeriodsOutside) {
  const RuleTester rule("preferred_periods", InSchool(R"(
    courses { name: "Maths" classes { teachers: "Ann" lectures: 1 long_lectures: 2 } }
    courses { name: "Art" classes { teachers: "Ann" lectures: 1 } }
    rules { rule: "preferred_periods" who { teachers: "Ann" courses: "Maths" }
            parameters { key: "periods" value: "Mon 1-3, Tue 1" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 2; Art: Wed 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Tue 2, Mon 3"), 1 + 1);
  EXPECT_EQ(rule.Starts("Maths 2"), "Mon 1-2");
  EXPECT_EQ(rule.Starts("Art"), "Mon, Tue, Wed");
}

}  // namespace
}  // namespace slotmend
