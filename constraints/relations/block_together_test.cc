#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(BlockTogether, LecturesOfEqualLengthMayBeNumberedInAnyOrder) {
  const RuleTester rule("block_together", InSchool(R"(
    courses { name: "French" classes { block: "Languages" lectures: 2 long_lectures: 2 } }
    courses { name: "German" classes { block: "Languages" lectures: 2 long_lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; German: Mon 1, Tue 1, Wed 1"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; German: Tue 1, Mon 1, Wed 1"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; German: Mon 1, Wed 1, Tue 1"), 2);
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; German: -, Mon 1, -"), 0);
  EXPECT_EQ(rule.Blamed("French: Mon 1, Tue 1, Wed 1; German: Tue 1, Mon 2, Wed 1"),
            "French 1, German 2");
  EXPECT_EQ(rule.Ties("French 2"), "German 2 +0");
}

TEST(BlockTogether, AClassWithFewerLecturesJoinsThoseOfItsLength) {
  const RuleTester rule("block_together", InSchool(R"(
    courses { name: "Latin" classes { block: "Languages" lectures: 1 long_lectures: 2 } }
    courses { name: "French" classes { block: "Languages" lectures: 2 long_lectures: 2 } }
    courses { name: "Art" classes { block: "Arts" lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; Latin: Tue 1, Wed 1; Art: Mon 4"), 0);
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; Latin: Tue 2, Wed 1"), 1);
  EXPECT_EQ(rule.Ties("Latin 2"), "French 3 +0");
  EXPECT_EQ(rule.Ties("French 2"), "");
  EXPECT_EQ(rule.scopes(), 1);
}

}  // namespace
}  // namespace slotmend
