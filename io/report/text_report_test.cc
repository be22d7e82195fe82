#include "io/report/text_report.h"

#include <gtest/gtest.h>

#include "absl/strings/match.h"
#include "io/report/testing/sample.h"

namespace slotmend {
namespace {

TEST(TextReport, HasAWeekForEachMainGroup) {
  const std::string text = TextReport(Sample::School().timetable());
  EXPECT_TRUE(text.starts_with("9A\n┌")) << text;
  EXPECT_TRUE(absl::StrContains(text, "┘\n\n9B\n┌")) << text;
  EXPECT_TRUE(text.ends_with("┘\n")) << text;
}

TEST(TextReport, SaysHowToGetWhatDoesNotFit) {
  const std::string text = TextReport(Sample::School().timetable(), {.most_lines = 20});
  EXPECT_FALSE(absl::StrContains(text, "9B")) << text;
  EXPECT_TRUE(absl::StrContains(text, "┘\n\n1 more group not shown: --report=FILE.html")) << text;
}

TEST(TextReport, NamesWhatIsNotPlaced) {
  Sample school = Sample::School();
  school.Book("Maths 9A", 0, "", "");
  school.Book("Maths 9A", 1, "", "");
  school.Book("Art", 0, "", "");
  const std::string text = TextReport(school.timetable());
  EXPECT_TRUE(text.ends_with("┘\n\n3 lectures not placed: Maths 9A (2), Art\n")) << text;
}

TEST(TextReport, HasAWeekForEachRoomWhenGroupsAreSingleStudents) {
  Sample sample(R"pb(
    days { name: "Mon" slot_count: 1 }
    groups { name: "Ann" students: 1 }
    rooms { name: "Unused" }
    rooms { name: "R1" }
    courses {
      name: "Law"
      classes { groups: "Ann" lectures: 1 }
    }
  )pb");
  sample.Book("Law", 0, "Mon 1", "R1");
  EXPECT_EQ(TextReport(sample.timetable(), {.width = 19}), R"(R1
┌───┬─────────────┐
│   │ Mon         │
├───┼─────────────┤
│ 1 │ Law         │
│   │ Ann         │
└───┴─────────────┘
)");
}

TEST(TextReport, ListsAnExamSessionByPeriod) {
  EXPECT_EQ(TextReport(Sample::Exams().timetable()), R"(1 June AM
  Algebra  Hall  2 students, 90 minutes
  Latin    Hall  1 student, 60 minutes

1 June PM
  Law      Gym   1 student, 60 minutes
)");
}

}  // namespace
}  // namespace slotmend
