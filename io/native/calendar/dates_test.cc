#include "io/native/calendar/dates.h"

#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(ParseTimeTest, ReadsTheUsualSpellings) {
  for (const char* text : {"13:30", "13.30", "13,30", "13h30", "1330", "13:30:00", "1:30 PM",
                           "1.30pm", "01:30:00 p.m.", "0.5625", "1899-12-30 13:30:00"}) {
    EXPECT_EQ(ParseTime(text).value_or(-1), 13 * 60 + 30) << text;
  }
  EXPECT_EQ(ParseTime("12:10 am").value_or(-1), 10);
  EXPECT_EQ(ParseTime("12 pm").value_or(-1), 720);
  EXPECT_EQ(ParseTime("9").value_or(-1), 540);
}

TEST(ParseTimeTest, RefusesWhatIsUnclear) {
  for (const char* text : {"", "8.5", "25:00", "8:60", "13:00 pm", "noon", "8:30:15", "-1"}) {
    EXPECT_FALSE(ParseTime(text).ok()) << text;
  }
}

TEST(ParseDateTest, ReadsTheUsualSpellings) {
  for (const char* text : {"2027-03-25", "2027/3/25", "20270325", "25.03.2027", "25/3/27",
                           "3/25/2027", "25-Mar-27", "Thursday, March 25th, 2027", "46471",
                           "2027-03-25 00:00:00", "2027-03-25T00:00:00Z", "3/25/2027 12:00 AM"}) {
    EXPECT_EQ(ParseDate(text).value_or(absl::CivilDay()), absl::CivilDay(2027, 3, 25)) << text;
  }
  for (const char* text : {"", "2027-02-30", "31/31/2027", "March", "x-y-z"}) {
    EXPECT_FALSE(ParseDate(text).ok()) << text;
  }
}

TEST(ParseDateTest, AnAmbiguousDateNeedsAnotherThatIsNot) {
  EXPECT_EQ(ParseDate("05/01/2027").status().message(),
            "the date \"05/01/2027\" is ambiguous; write it as 2027-01-05 or 2027-05-01");
  const DateOrder order = EvidentOrder({"05/01/2027", "1/2/2027..2/15/2027"});
  EXPECT_EQ(*ParseDate("05/01/2027", order), absl::CivilDay(2027, 5, 1));
  EXPECT_EQ(EvidentOrder({"25/01/2027", "01/25/2027"}), DateOrder::kUnknown);
}

TEST(ParseDateRangeTest, ReadsBothEnds) {
  EXPECT_EQ(DateRangeText(*ParseDateRange("15 Feb 2027 to 19.2.2027")), "2027-02-15..2027-02-19");
  EXPECT_FALSE(ParseDateRange("2027-02-19..2027-02-15").ok());
}

}  // namespace
}  // namespace slotmend
