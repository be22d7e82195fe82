#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(StudentSpread, CountsEachStudentWithTwoLecturesClose) {
  const RuleTester rule("student_spread", InSchool(R"(
    courses { name: "Maths" classes { groups: ["9A", "9B"] lectures: 1 } }
    courses { name: "Latin" classes { groups: "9A" lectures: 1 } }
    courses { name: "Art" classes { groups: "9B" lectures: 1 } }
    rules { rule: "student_spread" per_student: true
            parameters { key: "most_apart" value: "2" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1; Latin: Mon 4; Art: Mon 5"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 6; Latin: Tue 2; Art: Mon 5"), 20 + 25);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1; Latin: Mon 1"), 0);
}

TEST(StudentSpread, CanKeepToOneDayAndSkipNeighbours) {
  const RuleTester rule("student_spread", InSchool(R"(
    courses { name: "Maths" classes { groups: "9A" lectures: 1 } }
    courses { name: "Latin" classes { groups: "9A" lectures: 2 } }
    rules { rule: "student_spread" parameters { key: "least_apart" value: "2" }
            parameters { key: "same_day" value: "yes" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 5; Latin: Mon 6, Tue 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1; Latin: Mon 2, Mon 6"), 2);
}

}  // namespace
}  // namespace slotmend
