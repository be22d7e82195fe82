#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(Ordered, CountsLecturesThatStartBeforeTheEarlierClassHasEnded) {
  const RuleTester rule("ordered", InSchool(R"(
    courses { name: "Theory" classes { lectures: 1 long_lectures: 2 } }
    courses { name: "Lab" classes { lectures: 1 } }
    courses { name: "Test" classes { lectures: 1 } }
    rules { rule: "ordered" parameters { key: "classes" value: "Theory, Lab, Test" } })"));
  EXPECT_EQ(rule.CostOf("Theory: Mon 4, Mon 1; Lab: Mon 5; Test: Tue 1"), 0);
  EXPECT_EQ(rule.CostOf("Theory: Tue 1, Mon 1; Lab: Mon 2; Test: Mon 2"), 2 + 1);
  EXPECT_EQ(rule.CostOf("Theory: Tue 1, Tue 2; Test: Mon 1"), 0);
  EXPECT_EQ(rule.Blamed("Theory: Tue 1, Mon 1; Lab: Mon 3; Test: Mon 4"), "Theory 1, Lab");
  EXPECT_EQ(rule.Starts("Lab"), "Mon 3-6, Tue, Wed 1-3");
  EXPECT_TRUE(rule.KeptApart("Theory", "Lab"));
}

TEST(Ordered, NeedsTwoDifferentClasses) {
  EXPECT_EQ(MistakesIn(InSchool(R"(
    courses { name: "Lab" classes { lectures: 1 } }
    rules { rule: "ordered" parameters { key: "classes" value: "Lab" } }
    rules { rule: "ordered" parameters { key: "classes" value: "Lab, Lab" } })")),
            "rules[0].parameters.classes: ordered needs two or more classes\n"
            "rules[1].parameters.classes: class \"Lab\" is listed twice");
}

}  // namespace
}  // namespace slotmend
