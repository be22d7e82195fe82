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

TEST(Periods, ADayMayFillItsWholeMask) {
  const Problem problem =
      ProblemFromText(R"(days { name: "A" slot_count: 3 } days { name: "B" slot_count: 64 })");
  EXPECT_EQ(SlotsOn(problem, *ParsePeriods(problem, "B"), DayId(1)), ~SlotMask{0});
  EXPECT_EQ(SlotsOn(problem, *ParsePeriods(problem, "2-3"), DayId(1)), 0b110U);
  EXPECT_EQ(DescribePeriods(problem, *ParsePeriods(problem, "B 2-64")), "B 2-64");
}

}  // namespace
}  // namespace slotmend
