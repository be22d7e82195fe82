#include "model/periods.h"

#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

constexpr char kWeek[] = R"(
    days { name: "Monday" slot_count: 6 }
    days { name: "Tue" slot_count: 6 }
    days { name: "Wed" slot_count: 3 })";

std::string Read(const std::string& text, const std::string& week = kWeek) {
  const Problem problem = ProblemFromText(week);
  const absl::StatusOr<PeriodSet> periods = ParsePeriods(problem, text);
  return periods.ok() ? DescribePeriods(problem, *periods)
                      : std::string(periods.status().message());
}

TEST(Periods, ReadsDaysSlotsAndRanges) {
  EXPECT_EQ(Read("Tue 3"), "Tue 3");
  EXPECT_EQ(Read("Tue 2-4"), "Tue 2-4");
  EXPECT_EQ(Read("Tue \u2013 Wed 1\u20132"), "Tue 1-2, Wed 1-2");
  EXPECT_EQ(Read("Tue 1-6"), "Tue");
  EXPECT_EQ(Read("Tue-Wed"), "Tue, Wed");
  EXPECT_EQ(Read("Tue-Wed 1-2"), "Tue 1-2, Wed 1-2");
  EXPECT_EQ(Read("2"), "Monday 2, Tue 2, Wed 2");
}

TEST(Periods, AWeekdayMayBeShortLongOrInAnyCase) {
  EXPECT_EQ(Read("mon 1"), "Monday 1");
  EXPECT_EQ(Read("TUESDAY"), "Tue");
}

TEST(Periods, AShortDayEndsARangeAndHasItsOwnLast) {
  EXPECT_EQ(Read("3-5"), "Monday 3-5, Tue 3-5, Wed 3");
  EXPECT_EQ(Read("5"), "Monday 5, Tue 5");
  EXPECT_EQ(Read("last"), "Monday 6, Tue 6, Wed 3");
  EXPECT_EQ(Read("Tue 5-last"), "Tue 5-6");
}

TEST(Periods, NamesMayHoldDashesAndBlanks) {
  const std::string week = R"(
    slots { name: "8-9" } slots { name: "late morning" } slots { name: "Noon" }
    days { name: "2027-01-11" } days { name: "Week 2 Mon" })";
  EXPECT_EQ(Read("2027-01-11 8-9", week), "2027-01-11 8-9");
  EXPECT_EQ(Read("Week 2 Mon late morning-noon", week), "Week 2 Mon late morning-Noon");
  EXPECT_EQ(Read("2027-01-11-Week 2 Mon", week), "2027-01-11, Week 2 Mon");
}

TEST(Periods, RefusesWhatTheWeekDoesNotHave) {
  EXPECT_EQ(Read("Teu 3"), R"(unknown period "Teu 3"; did you mean "Tue 3"?)");
  for (const std::string text : {"Wed 4", "Tue 4-2", "Wed-Tue", "Fri", "7", "0", "-", ""}) {
    EXPECT_TRUE(Read(text).starts_with("unknown period")) << text;
  }
}

constexpr char kBells[] = R"(
    slots { name: "P1" start: "08:30" end: "09:30" }
    slots { name: "P2" start: "09:30" end: "10:30" }
    slots { name: "P3" start: "11:00" end: "12:00" }
    slots { name: "P4" start: "12:00" end: "13:00" }
    slots { name: "Lunch" start: "13:00" end: "14:00" is_break: true }
    slots { name: "P5" start: "14:00" end: "15:00" }
    days { name: "Mon" } days { name: "Tue" } days { name: "Wed" slot_count: 4 })";

TEST(Periods, ReadsASchoolsOwnPhrases) {
  for (const auto& [text, meant] :
       std::vector<std::pair<std::string, std::string>>{{"Tue pm", "Tue P5"},
                                                        {"Tuesday mornings", "Tue P1-P4"},
                                                        {"Wed (a.m.)", "Wed"},
                                                        {"afternoons", "Mon P5, Tue P5"},
                                                        {"Mon and Weds", "Mon, Wed"},
                                                        {"Mo/Tu", "Mon, Tue"},
                                                        {"Mon to Tue", "Mon, Tue"},
                                                        {"Mon pm & Tue", "Mon P5, Tue"},
                                                        {"all day Monday", "Mon"},
                                                        {"Mon 1 & 3", "Mon P1, Mon P3"},
                                                        {"Tue periods 2-3", "Tue P2-P3"},
                                                        {"Tue - 2nd period", "Tue P2"},
                                                        {"Tue3", "Tue P3"},
                                                        {"P1 on Mon & Wed", "Mon P1, Wed P1"},
                                                        {"Tue-Wed 4-5", "Tue P4-P5, Wed P4"},
                                                        {"Wed last period", "Wed P4"},
                                                        {"Mon after lunch", "Mon P5"},
                                                        {"Mon P4 onwards", "Mon P4-P5"},
                                                        {"Mon 8:30-10:30", "Mon P1-P2"},
                                                        {"Mon 10.00 \u2013 11.15", "Mon P2-P3"},
                                                        {"Mon 2-3pm", "Mon P5"},
                                                        {"Mon 11am-1pm", "Mon P3-P4"},
                                                        {"Mon 12:00-2:30", "Mon P4-P5"},
                                                        {"Mon before 11:00", "Mon P1-P2"},
                                                        {"Mon from 2pm", "Mon P5"},
                                                        {"Mon 9:30", "Mon P2"}}) {
    EXPECT_EQ(Read(text, kBells), meant) << text;
  }
  EXPECT_EQ(Read("Tue P2"), "Tue 2");
}

TEST(Periods, WithoutLunchTheAfternoonBeginsAtNoon) {
  EXPECT_EQ(
      Read("Mon pm", R"(slots { start: "11:30" } slots { start: "12:15" } days { name: "Mon" })"),
      "Mon 2");
}

TEST(Periods, RefusesPhrasesThatMayMeanTwoThings) {
  for (const std::string text : {"Mon & Tue pm", "Mon & 3", "Mon pm & P1 Tue", "Mon after 2",
                                 "Mon last 2", "Mon 2 periods", "Mon 1.5", "Mon 1/2 day", "not Mon",
                                 "Mon?", "Mon 3+", "Mon 3 - Tue 2", "Wed pm", "Mon 16:00"}) {
    EXPECT_TRUE(Read(text, kBells).starts_with("unknown period")) << text;
  }
  EXPECT_EQ(Read("Tue pm"),
            "unknown period \"Tue pm\"; a time of day needs slots with a start and "
            "an end; give those, or name slots");
}

TEST(Periods, AWeekdayAloneIsNoDayOfAFortnight) {
  const std::string fortnight =
      R"(days { name: "Tue A" slot_count: 2 } days { name: "Tue B" slot_count: 2 })";
  EXPECT_EQ(Read("Tuesday B P2", fortnight), "Tue B 2");
  EXPECT_EQ(Read("Tue", fortnight),
            R"(unknown period "Tue"; name each day that is meant in full, as "Tue A, Tue B")");
}

TEST(Periods, ADayMayFillItsWholeMask) {
  const Problem problem =
      ProblemFromText(R"(days { name: "A" slot_count: 3 } days { name: "B" slot_count: 64 })");
  EXPECT_EQ(SlotsOn(problem, *ParsePeriods(problem, "B"), DayId(1)), ~SlotMask{0});
  EXPECT_EQ(SlotsOn(problem, *ParsePeriods(problem, "2-3"), DayId(1)), 0b110U);
  EXPECT_EQ(DescribePeriods(problem, *ParsePeriods(problem, "B 2-64")), "B 2-64");
}

}  // namespace
}  // namespace slotmend
