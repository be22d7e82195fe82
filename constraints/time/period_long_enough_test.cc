#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(PeriodLongEnough, AddsUpTheMinutesOfALecturesPeriods) {
  const RuleTester rule("period_long_enough", R"(
    days { name: "Mon" slots { minutes: 60 } slots { minutes: 90 } slots { minutes: 120 }
           slots {} }
    courses { name: "Exam" classes { minutes: 120 lectures: 1 long_lectures: 2 } })");
  EXPECT_EQ(rule.CostOf("Exam: Mon 3, Mon 1"), 0);
  EXPECT_EQ(rule.CostOf("Exam: Mon 2"), 1);
  EXPECT_EQ(rule.Starts("Exam 1"), "Mon 3-4");
}

}  // namespace
}  // namespace slotmend
