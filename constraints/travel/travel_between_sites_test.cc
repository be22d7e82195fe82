#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(TravelBetweenSites, CountsChangesOfSiteBetweenNeighbouringPeriods) {
  const RuleTester rule("travel_between_sites", InSchool(R"(
    rooms { name: "Barn" site: "Farm" }
    courses { name: "Maths" classes { groups: "9B" lectures: 2 } }
    courses { name: "Biology" classes { groups: "9B" teachers: "Ann" long_lectures: 2 } }
    rules { rule: "travel_between_sites" })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 2 in R2; Biology: Mon 4 in Barn"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1, Mon 4 in R2; Biology: Mon 2 in Barn"), 2);
  EXPECT_EQ(rule.CostOf("Maths: Tue 1 in R1, Mon 4; Biology: Mon 5 in Barn"), 0);
  EXPECT_EQ(rule.Blamed("Maths: Mon 1 in R1, Mon 5 in R2; Biology: Mon 2 in Barn"),
            "Maths 1, Biology");
}

TEST(TravelBetweenSites, FollowsTheChosenTeacher) {
  const RuleTester rule("travel_between_sites", InSchool(R"(
    rooms { name: "Barn" site: "Farm" }
    courses { name: "Maths" classes { teachers: ["Ann", "Bob"] lectures: 1 } }
    courses { name: "Biology" classes { teachers: "Ann" lectures: 1 } }
    rules { rule: "travel_between_sites" })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1 by Ann; Biology: Mon 2 in Barn"), 1);
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1 by Bob; Biology: Mon 2 in Barn"), 0);
}

}  // namespace
}  // namespace slotmend
