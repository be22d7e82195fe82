#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassTeacher, CountsLecturesOfASecondOrUnqualifiedTeacher) {
  const RuleTester rule("class_teacher", InSchool(R"(
    teachers { name: "Cy" }
    courses { name: "Maths" teachers: ["Ann", "Bob"] classes { lectures: 3 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 by Bob, Mon 2 by Bob, - by Bob"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 by Bob, Mon 2 by Ann, Mon 3 by Bob"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 by Cy, Mon 2 by Cy, Mon 3 by Cy"), 3);
}

}  // namespace
}  // namespace slotmend
