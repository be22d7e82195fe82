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
  EXPECT_EQ(rule.CostOf("French: Mon 1, Tue 1, Wed 1; German: Mon 1, Wed 1, Tue 1"), 1);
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

TEST(BlockTogether, ClassesFillTheSamePeriodsWhateverTheirLengths) {
  const RuleTester rule("block_together", InSchool(R"(
    courses { name: "Art" classes { block: "Arts" lectures: 1 long_lectures: 2 } }
    courses { name: "Music" classes { block: "Arts" lectures: 3 } })"));
  EXPECT_EQ(rule.CostOf("Art: Mon 1, Tue 1; Music: Tue 2, Mon 1, Tue 1"), 0);
  EXPECT_EQ(rule.CostOf("Art: Mon 1, Tue 1; Music: Mon 1, Tue 1, Wed 1"), 1);
  EXPECT_EQ(rule.CostOf("Art: Mon 1, -; Music: Mon 1, Tue 1, Wed 1"), 0);
  EXPECT_EQ(rule.Blamed("Art: Mon 1, Tue 1; Music: Mon 1, Tue 1, Wed 1"), "Art 2, Music 3");
  EXPECT_EQ(rule.Ties("Art 2"), "Music 2 +0, Music 3 +1");
}

TEST(BlockTogether, TiesSuitThePins) {
  const RuleTester rule("block_together", InSchool(R"(
    courses { name: "French" classes { block: "Languages" lectures: 3 } }
    courses { name: "German" classes { block: "Languages" lectures: 3 } }
    rules { rule: "pinned" who { classes: "French" } parameters { key: "lecture" value: "1" }
            parameters { key: "period" value: "Tue 3" } }
    rules { rule: "pinned" who { classes: "German" } parameters { key: "lecture" value: "3" }
            parameters { key: "period" value: "Tue 3" } })"));
  EXPECT_EQ(rule.Ties("French 1"), "German 3 +0");
  EXPECT_EQ(rule.Starts("German 1"), "Mon, Tue, Wed");
}

}  // namespace
}  // namespace slotmend
