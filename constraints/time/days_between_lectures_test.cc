#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(DaysBetweenLectures, CountsEachTwoLecturesThatAreTooClose) {
  const RuleTester rule("days_between_lectures", InSchool(R"(
    courses { name: "Maths" classes { lectures: 3 } }
    rules { rule: "days_between_lectures" parameters { key: "least" value: "2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Wed 1, -, Mon 6"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Tue 1, Wed 1"), 2);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2, Tue 1"), 3);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1, Wed 1, Wed 2"), "Maths 2, Maths 3");
}

TEST(DaysBetweenLectures, CountsEachWaitThatIsTooLongOnce) {
  const RuleTester rule("days_between_lectures", InSchool(R"(
    courses { name: "Maths" classes { lectures: 4 } }
    rules { rule: "days_between_lectures" parameters { key: "most" value: "1" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Wed 1, Mon 1, Tue 1, Mon 2"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Wed 1, Mon 1, Wed 2, Mon 2"), 1);
}

}  // namespace
}  // namespace slotmend
