// Names in cells: implied, joined, or with commas of their own.
#include "gmock/gmock.h"
#include "io/native/sheets/testing/typed_school.h"

namespace slotmend {
namespace {

using testing::HasSubstr;
using NamesInCellsTest = TypedSchoolTest;

TEST_F(NamesInCellsTest, WithoutTheirSheetsThingsAreThoseThatClassesName) {
  ASSERT_EQ(Read("classes.csv",
                 "course,groups,lessons,teachers,rooms\n"
                 "Art,5X,1,Ito,\nPE,5X/5Y,1,Ito and Roy,Barn\n"),
            "");
  EXPECT_EQ(ClassText(1), "PE: groups 5X|5Y; by Ito; with Roy; in Barn; 1");
  EXPECT_EQ(problem_.teachers.size(), 2);
  EXPECT_FALSE(problem_.classes[ClassId(0)].needs_room);
}

TEST_F(NamesInCellsTest, ImpliedNamesThatSeemWrongGetAWarning) {
  const std::string told = Read("classes.csv",
                                "course,lessons,teachers\nArt,1,Okafor\nPE,1,Okafro\n"
                                "RE,1,TBC\nDT,1,\"Lind, Bo\"\nIT,1,Ito\nLaw,1,Ivo\n");
  EXPECT_THAT(told, HasSubstr("classes.csv:3: teacher \"Okafro\" is not the same as \"Okafor\""));
  EXPECT_THAT(told, HasSubstr("classes.csv:4: \"TBC\" is read as the name of one teacher"));
  EXPECT_THAT(told, HasSubstr("classes.csv:5: \"Lind, Bo\" is read as two teachers"));
  EXPECT_THAT(told, testing::Not(HasSubstr("Ivo")));
}

TEST_F(NamesInCellsTest, WithItsSheetAnUnknownNameIsOneError) {
  Write("teachers.csv", "teacher\nIto\n");
  std::string classes = "course,lessons,teachers\n";
  for (int i = 0; i < 300; ++i) classes += "C" + std::to_string(i) + ",1,Roy\n";
  EXPECT_EQ(Read("classes.csv", classes),
            "classes.csv:2: unknown teacher \"Roy\" (300 times, also in "
            "lines 3, 4, 5, 6, 7, 8, 9, 10 and 291 more)");
}

TEST_F(NamesInCellsTest, ASlashBetweenTeachersIsUnclear) {
  Write("teachers.csv", "teacher\nIto\nRoy\nR&D\n");
  ASSERT_EQ(Read("classes.csv", "course,lessons,teachers\nArt,1,Ito or Roy\nPE,1,R&D\n"), "");
  EXPECT_EQ(ClassText(0), "Art: by Ito|Roy; 1");
  EXPECT_EQ(ClassText(1), "PE: by R&D; 1");
  EXPECT_THAT(Read("classes.csv", "course,lessons,teachers\nArt,1,Ito/Roy\n"),
              HasSubstr("classes.csv:2: \"Ito/Roy\" may mean one of these teachers or all"));
}

TEST_F(NamesInCellsTest, AListedGroupIsFoundInAnyCase) {
  Write("groups.csv", "group\n5X\n5Y\n");
  ASSERT_EQ(Read("classes.csv", "course,groups,lessons\nArt,5x + 5 Y,1\n"), "");
  EXPECT_EQ(ClassText(0), "Art: groups 5X|5Y; 1");
}

TEST_F(NamesInCellsTest, RulesFindNamesWithCommas) {
  Write("rooms.csv", "room\n\"Barn, west\"\n");
  Write("classes.csv",
        "course,groups,lessons\n\"Food, drink\",5X,1\n\"Food, drink\",5Y,1\nPE,5X,1\n");
  ASSERT_EQ(Read("rules.csv",
                 "rule,classes,room,parameters\n"
                 "pinned,\"Food, drink 5Y\",\"Barn, west\",\n"
                 "ordered,,,\"classes=PE, Food, drink 5X\"\n"),
            "");
  EXPECT_EQ(file_.problem.rules(0).who().classes(0), "Food, drink 5Y");
  EXPECT_EQ(file_.problem.rules(1).parameters().at("classes"), "PE, \"Food, drink 5X\"");
}

TEST_F(NamesInCellsTest, ADashIsAnEmptyCellUnlessItIsAName) {
  Write("rooms.csv", "room,seats\nNone,-\n");
  ASSERT_EQ(Read("classes.csv", "course,lessons,rooms,block\nArt,1,None,-\nPE,1,n/a,-\n"), "");
  EXPECT_EQ(ClassText(0), "Art: in None; 1");
  EXPECT_EQ(ClassText(1), "PE: 1");
  EXPECT_TRUE(problem_.blocks.empty());
}

}  // namespace
}  // namespace slotmend
