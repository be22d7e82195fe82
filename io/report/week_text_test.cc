#include "io/report/week_text.h"

#include <gtest/gtest.h>

#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "io/report/display_text.h"
#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

constexpr AttendeeId kYear9(0);
constexpr AttendeeId kForm9A(1);

TEST(WeekText, ShowsLongLessonsBreaksAndShortDays) {
  const Sample school = Sample::School();
  EXPECT_EQ(
      "\n" + WeekText(school.timetable(), {LectureId(0), LectureId(1), LectureId(2)}, kForm9A, 39),
      R"(
┌─────────┬─────────────┬─────────────┐
│         │ Mon         │ Tue         │
├─────────┼─────────────┼─────────────┤
│ 1 09:00 │ Science     │ Maths       │
│         │ Ibáñez, Lab │ Wu, R1      │
├─────────┤             ├─────────────┤
│ 2 10:00 │ (continued) │ Maths       │
│         │             │ Wu, Lab     │
├─────────┼─────────────┼─────────────┤
│ Break   │ ░░░░░░░░░░░ │             │
├─────────┼─────────────┤             │
│ 3 11:30 │             │             │
└─────────┴─────────────┴─────────────┘
)");
}

TEST(WeekText, ListsLessonsThatShareAPeriod) {
  const Sample school = Sample::School();
  const std::string text = WeekText(school.timetable(), {LectureId(0), LectureId(4)}, kYear9, 41);
  EXPECT_TRUE(absl::StrContains(text, "│ Science, Lab │              │\n│         │ Art, R1 "))
      << text;
}

TEST(WeekText, SaysWhichPartOfAGroupAttends) {
  const std::string text = WeekText(Sample::School().timetable(), {LectureId(3)}, kYear9, 39);
  EXPECT_TRUE(absl::StrContains(text, "│ 3 11:30 │ Maths 9B    │")) << text;
}

TEST(WeekText, StaysAlignedAndWithinItsWidthWhateverTheNames) {
  Sample sample(R"pb(
    days { name: "月曜日" slot_count: 1 }
    days { name: "a\tb" slot_count: 1 }
    days { name: "Wed" slot_count: 1 }
    groups { name: "G" }
    rooms { name: "\033[31mred" }
    courses {
      name: "数学数学数学数学数学"
      classes { groups: "G" lectures: 1 }
    }
  )pb");
  sample.Book("数学数学数学数学数学", 0, "Wed 1", "\033[31mred");
  const std::string text = WeekText(sample.timetable(), {LectureId(0)}, AttendeeId(0), 33);
  std::vector<int> widths;
  for (const absl::string_view line : absl::StrSplit(text, '\n', absl::SkipEmpty())) {
    widths.push_back(DisplayWidth(std::string(line)));
  }
  // Two days, then one.
  EXPECT_EQ(widths, (std::vector{33, 33, 33, 33, 33, 19, 19, 19, 19, 19, 19})) << text;
  EXPECT_FALSE(absl::StrContains(text, '\033'));
}

}  // namespace
}  // namespace slotmend
