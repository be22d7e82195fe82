#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(BusyPattern, CountsEachPlaceWhereTheDayMatches) {
  const RuleTester rule("busy_pattern", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 4 } }
    rules { rule: "busy_pattern" parameters { key: "pattern" value: "x.x" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2, Mon 5, Tue 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 3, Mon 5, Mon 6"), 2);
}

TEST(BusyPattern, AnchorsAtTheEndsOfEachDay) {
  const RuleTester rule("busy_pattern", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 2 } }
    rules { rule: "busy_pattern" parameters { key: "pattern" value: "^x." } }
    rules { rule: "busy_pattern" weight: 10 parameters { key: "pattern" value: ".?x$" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 2, Tue 4"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Wed 4"), 1 + 10);
  EXPECT_EQ(rule.CostOf("Maths: Tue 5, Tue 6"), 10);
  EXPECT_EQ(rule.CostOf("Maths: Tue 4, Tue 6"), 0);
}

TEST(BusyPattern, AllowsSoManyMatchesADay) {
  const RuleTester rule("busy_pattern", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 3 } }
    rules { rule: "busy_pattern" parameters { key: "pattern" value: "x.x" }
            parameters { key: "most" value: "1" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 3, Mon 5"), 1);
}

TEST(BusyPattern, RejectsOtherSigns) {
  for (const std::string pattern : {"x-x", "^", "^$", "x$x"}) {
    const std::string line =
        "rules { rule: 'busy_pattern' parameters { key: 'pattern' value: '" + pattern + "' } }";
    EXPECT_TRUE(MistakesIn(InSchool(line)).starts_with("rules[0].parameters.pattern: a pattern is"))
        << pattern;
  }
}

}  // namespace
}  // namespace slotmend
