#include "model/view.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

std::vector<LectureId> During(const View& view, int period) {
  std::vector<LectureId> lectures;
  view.ForEachDuring(PeriodId(period), [&](LectureId lecture) { lectures.push_back(lecture); });
  return lectures;
}

TEST(Overlay, ShowsAMoveWithoutMakingIt) {
  const Problem problem = ProblemFromText(R"(
    days { name: "Mon" slot_count: 3 } days { name: "Tue" slot_count: 3 }
    teachers { name: "Ann" } teachers { name: "Bob" }
    courses { name: "Maths" classes { teachers: ["Ann", "Bob"] lectures: 1 long_lectures: 2 } })");
  constexpr LectureId kSingle(0), kDouble(1);
  const Timetable timetable = TimetableFromText(problem, "Maths: Mon 1, Mon 2");
  const Move move =
      MoveBetween(timetable, TimetableFromText(problem, "Maths: Mon 1, Tue 2 by Bob"));
  Overlay overlay(timetable);

  const DayId day = overlay.Show(move, [&](const View& view) {
    EXPECT_EQ(view.SlotsOf(kDouble, DayId(0)), 0U);
    EXPECT_EQ(view.SlotsOf(kDouble, DayId(1)), 0b110U);
    EXPECT_TRUE(view.Teaches(TeacherId(1), kDouble));
    EXPECT_FALSE(view.Teaches(TeacherId(0), kDouble));
    EXPECT_EQ(During(view, 0), std::vector{kSingle});
    EXPECT_TRUE(During(view, 2).empty());
    EXPECT_EQ(During(view, 5), std::vector{kDouble});
    EXPECT_EQ(During(timetable, 2), std::vector{kDouble});
    return view.DayOf(kDouble);
  });
  EXPECT_EQ(day, DayId(1));
  EXPECT_EQ(overlay.Show(Move(), [&](const View& view) { return view.DayOf(kDouble); }), DayId(0));
}

}  // namespace
}  // namespace slotmend
