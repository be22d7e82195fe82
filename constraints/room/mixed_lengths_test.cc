#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(MixedLengths, CountsTheLengthsBeyondTheFirstInEachSitting) {
  const RuleTester rule("mixed_lengths", InSchool(R"(
    rooms { name: "Hall" shared: true }
    courses { name: "Maths" classes { minutes: 120 lectures: 1 } }
    courses { name: "Latin" classes { minutes: 120 lectures: 1 } }
    courses { name: "Art" classes { minutes: 90 lectures: 1 } }
    courses { name: "Music" classes { minutes: 60 lectures: 1 } }
    rules { rule: "mixed_lengths" })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Latin: Mon 1 in Hall; Art: Mon 2 in Hall"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Latin: Mon 1 in Hall; Art: Mon 1 in Hall"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in Hall; Art: Mon 1 in Hall; Music: Mon 1 in Hall"), 2);
}

}  // namespace
}  // namespace slotmend
