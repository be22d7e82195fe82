#include "engine/testing/harness.h"
#include "engine/testing/rule_tester.h"

namespace {

TEST(MostEarlyStarts, CountsTheDaysBeyondTheMost) {
  const slotmend::RuleTester rule("most_early_starts", R"(
    slots {} slots {} days { name: "Mon" } days { name: "Tue" } days { name: "Wed" }
    teachers { name: "Ann" }
    courses { name: "Maths" classes { teachers: "Ann" lectures: 3 } }
    rules { rule: "most_early_starts" parameters { key: "most" value: "1" } })");
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Tue 2, Wed 2"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Tue 1, Wed 1"), 2);
}

TEST(MostEarlyStarts, PassesTheHarness) {
  EXPECT_TRUE(slotmend::PassesHarness("most_early_starts"));
}

}  // namespace
