#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(SameTime, CountsEachTwoThatStartApart) {
  const RuleTester rule("same_time", InSchool(R"(
    courses { name: "French" classes { lectures: 1 } }
    courses { name: "German" classes { lectures: 1 } }
    courses { name: "Latin" classes { long_lectures: 2 } }
    rules { rule: "same_time" })"));
  EXPECT_EQ(rule.CostOf("French: Mon 2; German: Mon 2; Latin: Mon 2"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 2; German: Mon 2; Latin: Mon 1"), 2);
  EXPECT_EQ(rule.CostOf("French: Mon 2; German: -; Latin: Tue 1"), 1);
  EXPECT_EQ(rule.Ties("French"), "German +0, Latin +0");
  EXPECT_EQ(rule.Starts("French"), "Mon 1-5, Tue 1-5, Wed 1-3");
}

}  // namespace
}  // namespace slotmend
