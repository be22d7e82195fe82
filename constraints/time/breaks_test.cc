#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(Breaks, CountsThePeriodsOfALectureThatAreBreaks) {
  const RuleTester rule("breaks", R"(
    days { name: "Mon" slots {} slots {} slots { is_break: true } slots {} slots {} }
    courses { name: "Maths" classes { lectures: 1 long_lectures: 2 } })");
  EXPECT_EQ(rule.CostOf("Maths: Mon 4, Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 3, Mon 2"), 2);
  EXPECT_EQ(rule.Starts("Maths 2"), "Mon 1, Mon 4");
}

}  // namespace
}  // namespace slotmend
