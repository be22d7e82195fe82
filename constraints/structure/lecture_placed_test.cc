#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(LecturePlaced, CountsLecturesLeftOut) {
  const RuleTester rule("lecture_placed", InSchool(R"(
    courses { name: "Maths" classes { lectures: 3 } })"));
  EXPECT_EQ(rule.CostOf("Maths: -, Mon 1"), 2);
  EXPECT_EQ(rule.Blamed("Maths: -, Mon 1"), "Maths 1, Maths 3");
}

TEST(LecturePlaced, PerStudentALectureThatNobodyAttendsStillCounts) {
  const RuleTester rule("lecture_placed", InSchool(R"(
    courses { name: "Maths" classes { groups: "9B" lectures: 1 } }
    courses { name: "Meeting" classes { lectures: 1 } }
    rules { rule: "lecture_placed" per_student: true })"));
  EXPECT_EQ(rule.CostOf("Maths: -; Meeting: -"), 25 + 1);
}

}  // namespace
}  // namespace slotmend
