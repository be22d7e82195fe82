#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(LectureHasTeacher, CountsLecturesWhoseTeacherOrCoTeacherIsBusy) {
  const RuleTester rule("lecture_has_teacher", InSchool(R"(
    courses { name: "Maths" classes { teachers: "Ann" long_lectures: 2 } }
    courses { name: "Art" classes { teachers: "Bob" co_teachers: "Ann" lectures: 1 } }
    courses { name: "Study" classes { lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1; Art: Mon 3; Study: Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1; Art: Mon 2"), 1);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1; Art: Mon 2; Study: Mon 2"), "Maths, Art");
}

}  // namespace
}  // namespace slotmend
