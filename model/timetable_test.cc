#include "model/timetable.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

constexpr LectureId kLab(0), kArt(1), kStudy(2);
constexpr TeacherId kAnn(0), kBob(1);
constexpr RoomId kR1(0), kHall(1);

class TimetableTest : public testing::Test {
 protected:
  Timetable Read(const std::string& text) const { return TimetableFromText(problem, text); }
  bool Allows(const Timetable& timetable, LectureId lecture, const Placement& to) const {
    Move move;
    move.Add(problem, lecture, timetable[lecture], to);
    return timetable.Allows(move);
  }

  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 4 }
    teachers { name: "Ann" } teachers { name: "Bob" }
    rooms { name: "R1" } rooms { name: "Hall" shared: true }
    courses { name: "Lab" classes { teachers: "Ann" co_teachers: "Bob" students: 3 long_lectures: 2 } }
    courses { name: "Art" classes { teachers: "Bob" lectures: 1 } }
    courses { name: "Study" classes { students: 4 lectures: 1 } })");
};

TEST_F(TimetableTest, ALectureHoldsTheTuplesOfAllItsPeriodsAndTeachers) {
  const Timetable timetable = Read("Lab: Mon 2 in R1");
  for (const PeriodId period : problem.periods.ids()) {
    const LectureId holder = period == PeriodId(1) || period == PeriodId(2) ? kLab : LectureId();
    EXPECT_EQ(timetable.Holder(kAnn, period), holder);
    EXPECT_EQ(timetable.Holder(kBob, period), holder);
    EXPECT_EQ(timetable.Holder(kR1, period), holder);
    EXPECT_EQ(timetable.During(period).size(), holder ? 1U : 0U);
  }
}

TEST_F(TimetableTest, WhatIsTakenIsBookedOnVirtualTuples) {
  const Timetable timetable = Read("Lab: Mon 1 in R1; Art: Mon 2 in R1; Study: Mon 4");
  EXPECT_TRUE(timetable[kArt].virtual_teacher && timetable[kArt].virtual_room);
  EXPECT_TRUE(!timetable[kStudy].virtual_teacher && timetable[kStudy].virtual_room);
  EXPECT_EQ(timetable.Holder(kR1, PeriodId(1)), kLab);
}

TEST_F(TimetableTest, ASharedRoomSeatsSeveralLectures) {
  Timetable timetable = Read("Lab: Mon 1 in Hall; Study: Mon 2 in Hall");
  EXPECT_TRUE(timetable[kStudy].regular());
  EXPECT_EQ(timetable.Seated(kHall, PeriodId(1)), 3 + 4);
  timetable.Book(kLab, PeriodId(), kAnn, RoomId());
  EXPECT_EQ(timetable.Seated(kHall, PeriodId(1)), 4);
  EXPECT_EQ(timetable.During(PeriodId(1)), std::vector{kStudy});
}

TEST_F(TimetableTest, AMoveMadeTwiceChangesNothing) {
  const Timetable before = Read("Lab: Mon 1 in R1; Art: Mon 3 in R1");
  const Timetable after = Read("Lab: Mon 2 in R1; Art: Mon 1 in R1");
  const Move move = MoveBetween(before, after);
  Timetable timetable = before;
  ASSERT_TRUE(timetable.Allows(move));
  timetable.Apply(move);
  EXPECT_TRUE(timetable == after);
  EXPECT_EQ(timetable.Holder(kBob, PeriodId(0)), kArt);
  EXPECT_FALSE(timetable.Allows(move)) << "it no longer starts from here";
  timetable.Apply(move);
  EXPECT_TRUE(timetable == before);
  EXPECT_EQ(timetable.Holder(kBob, PeriodId(0)), kLab);
}

TEST_F(TimetableTest, AllowsNoTupleTwiceAndNoLecturePastTheDay) {
  const Timetable timetable = Read("Lab: Mon 1 in R1");
  EXPECT_TRUE(Allows(timetable, kArt, Placement::At(PeriodId(2), kBob, kR1)));
  EXPECT_FALSE(Allows(timetable, kArt, Placement::At(PeriodId(1), kBob, kHall)));
  EXPECT_FALSE(Allows(timetable, kStudy, Placement::At(PeriodId(1), TeacherId(), kR1)));
  EXPECT_FALSE(Allows(timetable, kStudy, Placement::At(PeriodId(3), TeacherId(), RoomId())));
  EXPECT_FALSE(Allows(timetable, kLab, Placement::At(PeriodId(3), kAnn, kR1)));
}

}  // namespace
}  // namespace slotmend
