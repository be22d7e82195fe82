#include "constraints/test_school.h"
#include "engine/assessment.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ClassRoomPeriodInvariant, CountsALectureWhoseRoomIsBookedForAnotherPeriod) {
  const RuleTester rule("class_room_period_invariant", InSchool(R"(
    courses { name: "Maths" classes { lectures: 1 } })"));
  EXPECT_EQ(rule.CostOf("Maths: Mon 1 in R1"), 0);

  Placements split(1, Placement::At(PeriodId(0), TeacherId(), RoomId(0)));
  split[LectureId(0)].room_period = PeriodId(1);
  const Assessment assessment =
      Assess(rule.instance(), Timetable(rule.instance().problem(), split));
  ASSERT_EQ(assessment.violations.size(), 1U);
  EXPECT_EQ(assessment.violations[0].constraint->info().name, "class_room_period_invariant");
  EXPECT_EQ(assessment.cost, (Cost{.hard = 1}));
}

}  // namespace
}  // namespace slotmend
