#include "io/native/sheets/cells.h"

#include "gtest/gtest.h"
#include "io/native/sheets/lessons_cell.h"

namespace slotmend {
namespace {

TEST(CellsTest, TextStaysTextInASpreadsheet) {
  for (const std::string text : {"=1+1", "+A", "-", "@x", "007", "1-3", "2.0", "TRUE"}) {
    EXPECT_EQ(TextCell(text), "'" + text);
    EXPECT_EQ(CellText("'" + text), text);
  }
  for (const std::string text : {"9B", "12", "*", "'t Hooft", "E1", "Zoë"}) {
    EXPECT_EQ(TextCell(text), text);
    EXPECT_EQ(CellText(text), text);
  }
  EXPECT_EQ(TextCell("\t=a "), R"('"\t\075a ")");
}

TEST(CellsTest, NamesLikeDatesTimesAndAmountsStayText) {
  for (const std::string text : {"4 Apr",
                                 "Nov-2",
                                 "SEPT2",
                                 "June 3rd",
                                 "12/Okt",
                                 "Tue 8 Jun 2027",
                                 "7 AM",
                                 "3pm",
                                 "4 P",
                                 "9:30 am",
                                 "2027-01-05T10:00",
                                 "$5",
                                 "£5",
                                 "(5)",
                                 "50 %",
                                 "1 1/2",
                                 "＝A1",
                                 "１２",
                                 "#N/A",
                                 "WAHR",
                                 "none"}) {
    EXPECT_EQ(TextCell(text), "'" + text);
    EXPECT_EQ(CellText("'" + text), text);
  }
  for (const std::string text :
       {"7A", "May", "Mon 1", "Maths 7", "Marco 2", "PM", "7 B", "Lab 1"}) {
    EXPECT_EQ(TextCell(text), text);
  }
}

TEST(CellsTest, ReadsNumbers) {
  for (const char* cell : {"3", "3.0", "3,00", "+3", "03", "3E+00"}) {
    EXPECT_EQ(ParseWholeNumber(cell).value_or(-1), 3) << cell;
  }
  for (const char* cell : {"3.5", "1,000", "1.200", "nan", "0x10", "99999999999", "1e999"}) {
    EXPECT_FALSE(ParseWholeNumber(cell).ok()) << cell;
  }
}

TEST(LessonsCellTest, ReadsCountsAndLengths) {
  EXPECT_EQ(*ParseLessons("4.0"), (LessonCounts{4, {}}));
  EXPECT_EQ(*ParseLessons("5E+00"), (LessonCounts{5, {}}));
  EXPECT_EQ(*ParseLessons("2+1+1"), (LessonCounts{2, {2}}));
  EXPECT_EQ(*ParseLessons("3 + 1 double"), (LessonCounts{3, {2}}));
  EXPECT_EQ(*ParseLessons("1 Single and 2 Doubles"), (LessonCounts{1, {2, 2}}));
  EXPECT_EQ(*ParseLessons("triple + 2 x 4 periods"), (LessonCounts{0, {3, 4, 4}}));
  EXPECT_EQ(*ParseLessons("4 periods"), (LessonCounts{4, {}}));
  for (const char* cell : {"1 + 2 periods", "-1", "2x2", "2+", "four", "600000 doubles"}) {
    EXPECT_FALSE(ParseLessons(cell).ok()) << cell;
  }
  EXPECT_EQ(LessonsCell({3, {2, 2, 5}}), "3 + 2 doubles + 1 x 5 periods");
}

}  // namespace
}  // namespace slotmend
