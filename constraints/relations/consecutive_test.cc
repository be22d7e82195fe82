#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(Consecutive, EachLectureIsFollowedDirectlyOnItsDay) {
  const RuleTester rule("consecutive", InSchool(R"(
    courses { name: "Lab" classes { long_lectures: [2, 2] } }
    courses { name: "Review" classes { lectures: 2 } }
    rules { rule: "consecutive" parameters { key: "classes" value: "Lab, Review" } })"));
  EXPECT_EQ(rule.CostOf("Lab: Mon 1, Tue 4; Review: Mon 3, Tue 6"), 0);
  EXPECT_EQ(rule.CostOf("Lab: Mon 1, Tue 4; Review: Tue 6, Mon 3"), 0);
  EXPECT_EQ(rule.CostOf("Lab: Mon 5, Tue 4; Review: Tue 1, Tue 3"), 2);
  EXPECT_EQ(rule.CostOf("Lab: Mon 1, -; Review: Mon 3, Tue 3"), 0);
  EXPECT_EQ(rule.Blamed("Lab: Mon 1, Tue 1; Review: Mon 3, Tue 4"), "Lab 2, Review 2");
  EXPECT_EQ(rule.Ties("Lab 2"), "Review 2 +2");
  EXPECT_EQ(rule.Starts("Lab 1"), "Mon 1-4, Tue 1-4, Wed 1-2");
}

}  // namespace
}  // namespace slotmend
