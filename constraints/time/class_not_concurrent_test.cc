#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassNotConcurrent, CountsAPairOnceHoweverManyGroupsItShares) {
  const RuleTester rule("class_not_concurrent", InSchool(R"(
    courses { name: "Maths" classes { groups: ["9A", "9B"] lectures: 1 long_lectures: 2 } }
    courses { name: "Art" classes { groups: ["9A", "9B"] long_lectures: 3 } }
    courses { name: "Chess" classes { lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2; Art: Mon 4; Chess: Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 2; Art: Mon 1"), 2);
  EXPECT_EQ(rule.CostOf("Maths: Mon 3, Mon 2"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Tue 1, Mon 2; Art: Mon 1"), "Maths 2, Art");
  EXPECT_TRUE(rule.KeptApart("Maths", "Art"));
  EXPECT_FALSE(rule.KeptApart("Maths", "Chess"));
}

TEST(ClassNotConcurrent, SubgroupsClashWithTheirGroupButBlocksDoNot) {
  const RuleTester rule("class_not_concurrent", InSchool(R"(
    groups { name: "Choir" students: 7 part_of: "9A" }
    courses { name: "Singing" classes { groups: "Choir" lectures: 1 } }
    courses { name: "French" classes { groups: "9A" block: "Languages" lectures: 1 } }
    courses { name: "German" classes { groups: "9A" block: "Languages" lectures: 1 } }
    rules { rule: "class_not_concurrent" per_student: true })"));
  EXPECT_EQ(rule.CostOf("French: Mon 1; German: Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 1; Singing: Mon 1"), 7);
}

}  // namespace
}  // namespace slotmend
