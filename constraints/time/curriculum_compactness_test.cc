#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(CurriculumCompactness, CountsTheIsolatedLecturesOfEachGroup) {
  const RuleTester rule("curriculum_compactness", InSchool(R"(
    courses { name: "Maths" classes { groups: ["9A", "9B"] teachers: "Ann" lectures: 2 } }
    courses { name: "Art" classes { groups: "9B" lectures: 1 } }
    rules { rule: "curriculum_compactness" strength: SOFT weight: 2 })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1, Mon 2; Art: Mon 3"), 0);
  EXPECT_EQ(rule.CostOf("Maths: Mon 6, Tue 1; Art: Tue 2"), 2 * (2 + 1));
}

}  // namespace
}  // namespace slotmend
