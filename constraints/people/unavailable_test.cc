#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(Unavailable, CountsEachPersonsOwnPeriods) {
  const RuleTester rule("unavailable", InSchool(R"(
    teachers { name: "Cy" unavailable: "Mon 1-2" }
    groups { name: "Year 10" unavailable: "Wed" }
    groups { name: "10A" part_of: "Year 10" }
    courses { name: "Maths"
              classes { groups: "10A" teachers: ["Cy", "Ann"] lectures: 1 long_lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Tue 1, Mon 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Wed 1, Mon 1"), 1 + 2);
  EXPECT_EQ(rule.CostOf("Maths: Tue 1 by Ann, Mon 1 by Ann"), 0);
  EXPECT_EQ(rule.Blamed("Maths: Mon 5, Mon 2"), "Maths 2");
  EXPECT_EQ(rule.Starts("Maths 1"), "Mon, Tue");
}

TEST(Unavailable, RulesOutWhatACoTeacherCannotAttend) {
  const RuleTester rule("unavailable", InSchool(R"(
    teachers { name: "Cy" unavailable: ["Mon 3", "Tue-Wed"] }
    courses { name: "Lab" classes { teachers: "Ann" co_teachers: "Cy" long_lectures: 2 } })"));
  EXPECT_EQ(rule.CostOf("Lab: Mon 2"), 1);
  EXPECT_EQ(rule.Starts("Lab"), "Mon 1, Mon 4-5");
}

TEST(Unavailable, SoftIsAWishAgainstPeriods) {
  const RuleTester rule("unavailable", InSchool(R"(
    courses { name: "Maths" classes { groups: ["9A", "9B"] lectures: 2 } }
    rules { rule: "unavailable" who { groups: "9B" } strength: SOFT weight: 2
            per_student: true parameters { key: "periods" value: "last" } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 6, Wed 4"), 2 * 2 * 25);
  EXPECT_EQ(rule.Starts("Maths 1"), "Mon, Tue, Wed");
}

}  // namespace
}  // namespace slotmend
