#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(TeacherLoad, CountsEachTeachersOwnLoadsPlacedOrNot) {
  const RuleTester rule("teacher_load", InSchool(R"(
    teachers { name: "Cy" most_load: 3 }
    teachers { name: "Di" least_load: 2 }
    courses { name: "Maths" classes { teachers: ["Cy", "Di"] lectures: 1 long_lectures: 2 } }
    courses { name: "Art" classes { teachers: "Ann" co_teachers: "Cy" lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 by Di, - by Di"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, -"), (5 - 3) + 2);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1, -"), "Maths 1, Maths 2");
}

TEST(TeacherLoad, ParametersStandInForTheTeachersOwnLoads) {
  const RuleTester rule("teacher_load", InSchool(R"(
    courses { name: "Maths" classes { teachers: ["Ann", "Bob"] lectures: 4 } }
    rules { rule: "teacher_load" strength: SOFT parameters { key: "most" value: "1" } })"));
  EXPECT_EQ(rule.CostOf("Maths: -, -, - by Bob, - by Bob"), 1 + 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1"), 3);
}

TEST(TeacherLoad, HasNoScopeForALimitOutOfReach) {
  const RuleTester rule("teacher_load", InSchool(R"(
    teachers { name: "Cy" most_load: 4 }
    courses { name: "Maths" classes { teachers: "Cy" lectures: 4 } })"));
  EXPECT_EQ(rule.scopes(), 0);
}

}  // namespace
}  // namespace slotmend
