#include "engine/rule/agenda_constraint.h"

#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(DayAgenda, ReadsLoadSpanAndGaps) {
  const DayAgenda day{.id = DayId(0), .slots = 8, .busy = 0b0100'0110, .closed = 0b1001'0000};
  EXPECT_EQ(day.load(), 3);
  EXPECT_EQ(day.span(), 0b0111'1110U);
  EXPECT_EQ(day.free(), 0b1011'1001U);
  EXPECT_EQ(day.gaps(), 2);
}

TEST(DayAgenda, HandlesAnEmptyDayAndTheLongest) {
  EXPECT_EQ((DayAgenda{.id = DayId(0), .slots = 8}).gaps(), 0);
  EXPECT_EQ((DayAgenda{.id = DayId(0), .slots = 64, .busy = SlotRun(0, 1) | SlotRun(63, 1)}).gaps(),
            62);
}

TEST(RunEnds, MarksTheSlotsThatEndALongEnoughRun) {
  EXPECT_EQ(RunEnds(0b0111'1011, 1), 0b0111'1011U);
  EXPECT_EQ(RunEnds(0b0111'1011, 3), 0b0110'0000U);
  EXPECT_EQ(RunEnds(0b0111'1011, 5), 0U);
}

}  // namespace
}  // namespace slotmend
