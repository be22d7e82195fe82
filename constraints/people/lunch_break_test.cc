#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(LunchBreak, NeedsEnoughFreePeriodsInARowInTheWindow) {
  const RuleTester rule("lunch_break", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 3 } }
    rules { rule: "lunch_break" parameters { key: "periods" value: "Mon-Tue 2-5" }
            parameters { key: "length" value: "2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 2, Mon 5, Wed 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 2, Mon 4, Mon 6"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 2, Mon 4, Mon 6"), "Maths 1, Maths 2");
}

TEST(LunchBreak, ADayThatEndsInTheWindowLeavesTimeForLunch) {
  const RuleTester rule("lunch_break", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" long_lectures: 2 } }
    rules { rule: "lunch_break" parameters { key: "periods" value: "4-5" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 4"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Wed 3"), 0);
}

TEST(LunchBreak, RulesOutThePeriodsThatEveryLunchNeeds) {
  const RuleTester rule("lunch_break", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 1 } }
    rules { rule: "lunch_break" parameters { key: "periods" value: "Mon 3-5" }
            parameters { key: "length" value: "2" } })"));
  EXPECT_EQ(rule.Starts("Maths"), "Mon 1-3, Mon 5-6, Tue, Wed");
}

TEST(LunchBreak, RejectsAWindowThatIsTooShort) {
  EXPECT_EQ(
      MistakesIn(InSchool(R"(
    rules { rule: "lunch_break" parameters { key: "periods" value: "Tue 3" }
            parameters { key: "length" value: "2" } })")),
      "rules[0].parameters.length: a lunch of 2 periods does not fit into those given for \"Tue\"");
}

}  // namespace
}  // namespace slotmend
