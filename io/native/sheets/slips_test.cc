#include "gmock/gmock.h"
#include "io/native/sheets/testing/typed_school.h"

namespace slotmend {
namespace {

using testing::HasSubstr;
using SlipsTest = TypedSchoolTest;

TEST_F(SlipsTest, LessonsInABreak) {
  Write("days.csv", "day\nMon\n");
  EXPECT_EQ(Read("slots.csv", "slot\n1\nMorning recess\nAfter recess\n"),
            "slots.csv:3: lessons may be put in slot \"Morning recess\"; write yes in a column "
            "\"break\" if it is one, or else no");
  EXPECT_EQ(Read("slots.csv", "slot,break\n1,\nLunch,no\nRecess,yes\n"), "");
}

TEST_F(SlipsTest, BellsThatOverlapOrRunBackwards) {
  Write("days.csv", "day\nMon\n");
  EXPECT_THAT(Read("slots.csv", "slot,start,end\nA,9:00,9:50\nB,9:30,10:20\n"),
              HasSubstr("slots.csv:3: slots \"A\" (09:00-09:50) and \"B\" (09:30-10:20) overlap"));
  EXPECT_THAT(Read("slots.csv", "slot,start,end\nA,11:00,12:00\nB,12:00,01:00\n"),
              HasSubstr("slot \"B\" (12:00-01:00) does not end after it starts"));
  EXPECT_EQ(Read("slots.csv", "slot,start,end\nA,11:00,12:00\nB,13:00,14:00\n"), "");
  EXPECT_THAT(Read("classes.csv", "course,lessons\nArt,1 double\n"),
              HasSubstr("may span the pause"));
}

TEST_F(SlipsTest, ACountOfSlotsThatForgetsTheBreak) {
  EXPECT_THAT(Read("slots.csv", "slot,break\n1\n2\nTea,yes\n3\n4\n"),
              HasSubstr("days.csv:2: a day's slots include its breaks, so \"Mon\" has only 3"));
}

TEST_F(SlipsTest, AHomeRoomWithoutItsRule) {
  EXPECT_THAT(Read("teachers.csv", "teacher,home room\nIto,Barn\n"),
              HasSubstr("teachers.csv:2: a home room does nothing without a rule"));
  EXPECT_EQ(Read("rules.csv", "rule,strength\nhome_room,soft\n"), "");
}

TEST_F(SlipsTest, AMeetingOfOne) {
  Write("teachers.csv", "teacher\nIto\nRoy\n");
  const std::string art = "course,groups,lessons,teachers,co-teachers\nArt,5X,1,\"Ito, Roy\",\n";
  EXPECT_EQ(
      Read("classes.csv", art + "Planning,,1,\"Ito, Roy\",\n"),
      "classes.csv:3: \"Planning\" books only one of its teachers; if all attend, keep \"Ito\" "
      "under \"teachers\" and write \"Roy\" under \"co-teachers\"");
  EXPECT_EQ(Read("classes.csv", art + "Planning,,1,Ito,Roy\n"), "");
}

TEST_F(SlipsTest, AClassWithoutTeacherOrStudents) {
  const std::string art = "course,groups,lessons,teachers\nArt,5X,1,Ito\n";
  EXPECT_THAT(Read("classes.csv", art + "Art,,1,Ito\n"),
              HasSubstr(":3: class \"Art 2\" has no groups"));
  EXPECT_EQ(Read("classes.csv", art + "Study,5X,1,\n"),
            "classes.csv:3: class \"Study\" has no teacher; name one under \"teachers\", or write "
            "\"none\" there");
  ASSERT_EQ(Read("classes.csv", art + "Study,5X,1,none\n"), "");
  ASSERT_TRUE(WriteProblem(file_.problem, scratch_.Path("")).ok());
  EXPECT_EQ(Read("notes.txt", ""), "") << "what Slotmend writes is no slip";
}

TEST_F(SlipsTest, ABlockThatTiesStrangers) {
  const std::string header = "course,class,groups,lessons,block\n";
  EXPECT_THAT(
      Read("classes.csv", header + "Art,a,5X,1,Q\nPE,b,5X,1,Q\nArt,c,6X,1,Q\n"),
      HasSubstr("classes.csv:4: block \"Q\" ties \"6X\" to \"5X\", though they share no students"));
  EXPECT_EQ(Read("classes.csv", header + "PE,a,5X,1,Q\nPE,b,5Y,1,Q\n"), "");
  EXPECT_THAT(Read("classes.csv", header + "PE,a,5X,1,Q\n"), HasSubstr("has only this class"));
}

TEST_F(SlipsTest, AYearApartFromItsForms) {
  EXPECT_THAT(Read("classes.csv", "course,groups,lessons\nChoir,Year 5,1\nArt,5X,1\n"),
              HasSubstr("classes.csv:3: group \"5X\" may have lessons while \"Year 5\" has"));
  EXPECT_EQ(Read("groups.csv", "group,part of\nYear 5,\n5X,Year 5\n"), "");
}

TEST_F(SlipsTest, ASetApartFromItsForms) {
  const std::string forms = "course,class,groups,lessons,block\nArt,,5X,1,\nPE,,5X,1,\n";
  EXPECT_THAT(Read("classes.csv", forms + "Maths,,5 Top,1,M\nMaths,,5 Low,1,M\n"),
              HasSubstr("classes.csv:4: group \"5 Top\" may have lessons while \"5X\" has"));
  EXPECT_EQ(Read("classes.csv", forms + "Maths,Top,5X,1,M\nMaths,Low,5X,1,M\n"), "");
}

TEST_F(SlipsTest, MinutesThatNoSlotHas) {
  Write("days.csv", "day\nMon\n");
  Write("slots.csv", "start,duration\n9:00,50\n");
  EXPECT_EQ(Read("classes.csv", "course,minutes\nArt,50\n"), "");
  EXPECT_THAT(Read("classes.csv", "course,minutes\nArt,200\n"),
              HasSubstr("more minutes than any slot"));
}

TEST_F(SlipsTest, AWeightWithoutAStrength) {
  EXPECT_THAT(Read("rules.csv", "rule,weight\nclass_room_stability,5\n"),
              HasSubstr("rules.csv:2: this rule has a weight but no strength, so it is hard"));
}

TEST_F(SlipsTest, ASlotThatLostItsDay) {
  EXPECT_THAT(Read("teachers.csv", "teacher,unavailable\nIto,\"Tue P1, P2\"\n"),
              HasSubstr("\"P2\" means every day; for one day write \"Tue P2\""));
  EXPECT_THAT(Read("teachers.csv", "teacher,unavailable\nIto,\"Tue, last\"\n"),
              HasSubstr("for one day write \"Tue last\""));
  EXPECT_EQ(Read("teachers.csv", "teacher,unavailable\nIto,\"Mon 1, Tue-Wed, Tue 2\"\n"), "");
}

}  // namespace
}  // namespace slotmend
