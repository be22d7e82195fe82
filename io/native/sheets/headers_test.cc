// The headers and file names that a school types unaided.
#include "gmock/gmock.h"
#include "io/native/sheets/testing/typed_school.h"
#include "model/periods.h"

namespace slotmend {
namespace {

using testing::HasSubstr;
using HeadersTest = TypedSchoolTest;

TEST_F(HeadersTest, PeriodsIncludeTheDoubles) {
  ASSERT_EQ(Read("classes.csv",
                 "Subject,No. of periods per week,Double periods,Triples\n"
                 "Art,5,2,\nPE,4,-,1\n"),
            "");
  EXPECT_EQ(ClassText(0), "Art: 1+2+2");
  EXPECT_EQ(ClassText(1), "PE: 1+3");
  EXPECT_THAT(Read("classes.csv", "course,periods,doubles\nArt,3,2\n"),
              HasSubstr("classes.csv:2: lessons: the doubles and triples take more than all"));
}

TEST_F(HeadersTest, DoublesAloneAreNotAllThePeriods) {
  EXPECT_THAT(Read("classes.csv", "course,periods,doubles\nArt,,1\n"),
              HasSubstr("classes.csv:2: lessons: a class needs its number of periods"));
}

TEST_F(HeadersTest, ARoomTypeIsAFeatureThatSomeRoomHas) {
  Write("rooms.csv", "Room,Type\nBarn,hay\nR1,\n");
  EXPECT_THAT(Read("classes.csv", "course,lessons,room type\nArt,1,Hay\nRE,1,classroom\n"),
              HasSubstr("classes.csv:3: ignoring room type \"classroom\""));
  EXPECT_EQ(problem_.classes[ClassId(0)].features, problem_.rooms[RoomId(0)].features);
  EXPECT_TRUE(problem_.classes[ClassId(1)].features.empty());
}

TEST_F(HeadersTest, ABrokenSheetIsNotPassedOver) {
  EXPECT_THAT(Read("staff.csv", "name\nZoë Müller\nRené Ibáñez\nRoy\xFF\n"),
              HasSubstr("staff.csv:4: this line is not valid UTF-8"));
  EXPECT_THAT(Read("staff.csv", "who\nIto\n"), HasSubstr("it needs a column \"teacher\""));
  EXPECT_EQ(Ignored(), "sheet staff.csv");
}

TEST_F(HeadersTest, PeriodsBesideLessonsMustAgree) {
  EXPECT_EQ(Read("classes.csv", "course,lessons,periods\nArt,1 + 1 double,3\n"), "");
  EXPECT_THAT(Read("classes.csv", "course,lessons,periods\nArt,2,3\n"),
              HasSubstr("have 2 periods"));
  EXPECT_EQ(ClassText(0), "Art: 1+1");
  EXPECT_EQ(Ignored(), "column \"periods\" of classes.csv");
}

TEST_F(HeadersTest, HoursArePeriodsOnlyIfTheBellsAgree) {
  Write("days.csv", "day\nMon\n");
  Write("classes.csv", "course,hours\nArt,2\n");
  ASSERT_EQ(Read("slots.csv", "start,end\n9:00,10:00\n10:00,11:00\n"), "");
  EXPECT_EQ(ClassText(0), "Art: 1+1");
  EXPECT_THAT(
      Read("slots.csv", "start,end\n9:00,9:40\n9:40,10:20\n"),
      HasSubstr(
          "column \"hours\"; if it counts what is taught in all the days, name it \"periods\""));
}

TEST_F(HeadersTest, AClassColumnMayHoldGroups) {
  const std::string classes = "Subject,Class,Lessons\nArt,5X,1\nArt,5Y,1\nPE,5X & 5Y,1\nRE,5X,1\n";
  ASSERT_EQ(Read("classes.csv", classes), "");
  EXPECT_EQ(ClassText(1), "Art 5Y: groups 5Y; 1");
  ASSERT_EQ(Read("groups.csv", "Class\n5X\n5Y\n"), "");
  EXPECT_EQ(ClassText(2), "PE: groups 5X|5Y; 1");
  EXPECT_THAT(
      Read("classes.csv", classes + "Latin,Top set,1\n"),
      HasSubstr("classes.csv:6: class \"Top set\" is not in groups.csv, as the others are"));
  EXPECT_THAT(Read("classes.csv", classes + ",5Y,1\n"),
              HasSubstr("classes.csv:6: this row has a group but no course"));
}

TEST_F(HeadersTest, AColumnIsReadByWhatItHolds) {
  ASSERT_EQ(Read("classes.csv", "Lesson,Students,Sessions,Taught by,Venue\nArt,5X,1,Ito,Barn\n"),
            "");
  EXPECT_EQ(ClassText(0), "Art: groups 5X; by Ito; in Barn; 1");
}

TEST_F(HeadersTest, ReadsAStaffList) {
  Write("classes.csv", "course,lessons,teachers\nArt,1,KI\n");
  ASSERT_EQ(Read("Staff list.csv",
                 "Initials,Full name,Department,Days off,Maximum periods\n"
                 "KI,Ken Ito,Arts,Mon & Wed,7\nAR,Ana Roy,,-,\n"),
            "");
  EXPECT_EQ(file_.problem.teachers(0).ShortDebugString(),
            R"(name: "Ken Ito" tags: "Arts" unavailable: "Mon & Wed" most_load: 7 code: "KI")");
  EXPECT_EQ(DescribePeriods(problem_, problem_.teachers[TeacherId(0)].unavailable), "Mon, Wed");
  EXPECT_EQ(ClassText(0), "Art: by Ken Ito; 1");
}

TEST_F(HeadersTest, WorkingDaysAreTheOppositeOfDaysOff) {
  Write("classes.csv", "course,lessons\nArt,1\n");
  ASSERT_EQ(Read("teachers.csv",
                 "First name,Surname,Working days,Subjects\n"
                 "Ken,Ito,\"Mon, Tue 1-2\",Art\nAna,Roy,,Art\n"),
            "");
  EXPECT_EQ(DescribePeriods(problem_, problem_.teachers[TeacherId(0)].unavailable), "Tue 3-4, Wed");
  EXPECT_TRUE(problem_.teachers[TeacherId(1)].unavailable.empty());
  EXPECT_EQ(ClassText(0), "Art: by Ken Ito|Ana Roy; 1");
}

TEST_F(HeadersTest, ANumberOfDaysOffIsNoSlot) {
  EXPECT_THAT(Read("teachers.csv", "teacher,days off\nIto,2\n"), HasSubstr("list periods, as"));
  EXPECT_TRUE(problem_.teachers[TeacherId(0)].unavailable.empty());
  EXPECT_EQ(Ignored(), "column \"days off\" of teachers.csv");
}

TEST_F(HeadersTest, OnlyColumnsThatSeemToMatterCountAsIgnored) {
  const std::string told = Read("teachers.csv",
                                "teacher,email,hobby,Frei,Max per day,Notes\n"
                                "Ito,i@x.example,chess,Tue,3,Mon\n");
  EXPECT_THAT(
      told,
      HasSubstr(
          "\"Frei\"; list periods, as \"Mon, Tue 1-2\", in one column named \"unavailable\""));
  EXPECT_THAT(told, HasSubstr("the rule lessons_a_day"));
  EXPECT_EQ(Ignored(), R"(column "Frei" of teachers.csv; column "Max per day" of teachers.csv)");
}

TEST_F(HeadersTest, ALooseHeaderGivesWayToTheUsualOne) {
  EXPECT_THAT(Read("rooms.csv", "room,type,features\nBarn,big,hay\n"),
              HasSubstr("column \"type\""));
  EXPECT_EQ(problem_.features, std::vector<std::string>{"hay"});
}

TEST_F(HeadersTest, ALooseHeaderNeedsCellsThatFit) {
  Write("rooms.csv", "room\nBarn\n");
  Read("classes.csv", "course,lessons,venue,TA,period\nArt,1,Town,yes,3\n");
  EXPECT_EQ(ClassText(0), "Art: 1");
  EXPECT_THAT(Ignored(), HasSubstr("column \"period\""));
}

TEST_F(HeadersTest, BesideANameTheKindIsTheCode) {
  ASSERT_EQ(Read("rooms.csv", "Room,Name\nB2,Barn\n"), "");
  EXPECT_EQ(file_.problem.rooms(0).ShortDebugString(), R"(name: "Barn" code: "B2")");
}

TEST_F(HeadersTest, ASharedCodeMeansNeither) {
  EXPECT_EQ(Read("teachers.csv", "teacher,code\nKen Ito,KI\nKay Ince,KI\n"),
            "teachers.csv:2: ignoring code \"KI\", which another row has too; give each its own "
            "(2 times, also in line 3)");
  EXPECT_FALSE(problem_.teacher_names.Find("KI"));
}

TEST_F(HeadersTest, AFormIsPartOfItsYear) {
  Write("classes.csv", "course,groups,lessons\nChoir,Y5,1\n");
  ASSERT_EQ(Read("forms.csv", "Form,Year,Number of pupils\n5X,5,20\n5Y,5,21\n6X,6,9\n"), "");
  EXPECT_EQ(ClassText(0), "Choir: groups Year 5; 1");
  EXPECT_EQ(problem_.classes[ClassId(0)].students, 41);
}

TEST_F(HeadersTest, ReadsBellsAsTheyHangOnTheWall) {
  Write("days.csv", "day,last period\nMon,\nTue,1\n");
  ASSERT_EQ(Read("bell times.csv",
                 "Lesson,Time,Type\nP1,11:30-12:30,Lesson\n"
                 "Dinner,12:30-1:15,Break\nP2,1:15 - 2:15,Lesson\n"),
            "");
  EXPECT_TRUE(file_.problem.slots(1).is_break());
  EXPECT_EQ(file_.problem.slots(2).ShortDebugString(), R"(name: "P2" start: "13:15" end: "14:15")");
  EXPECT_EQ(problem_.periods.size(), 4);
}

TEST_F(HeadersTest, TwoWeeksAreNotTakenForOne) {
  ASSERT_EQ(Read("days.csv", "Week,Day,Slots\nA,Mon,2\n,Tue,2\nB,Mon,2\n,Tue,2\n"), "");
  EXPECT_EQ(problem_.days[DayId(3)].name, "Tue B");
  EXPECT_THAT(Read("classes.csv", "course,lessons per week\nArt,1\n"),
              HasSubstr("is counted over all 4 days together"));
  EXPECT_EQ(Ignored(), R"("week" in column "lessons per week" of classes.csv)");
}

TEST_F(HeadersTest, ReadsTheTabsOfAWorkbook) {
  Remove("days.csv");
  Remove("classes.csv");
  Write("Timetable 2027 - Days.csv", "day,slots\nMon,3\n");
  Write("Timetable 2027 - Classes.csv", "Class,Pupils\n5X,20\n");
  ASSERT_EQ(Read("Timetable 2027 - Lessons.csv", "Subject,Form,Periods\nArt,5X,2\n"), "");
  EXPECT_EQ(ClassText(0), "Art: groups 5X; 1+1");
  EXPECT_EQ(problem_.classes[ClassId(0)].students, 20);
}

TEST_F(HeadersTest, ClassesMayBeTheFormsAndSubjectsTheLessons) {
  Write("classes.csv", "Class,Pupils\n5X,20\n");
  ASSERT_EQ(Read("subjects.csv", "Subject,Form,Periods\nArt,5X,1\n"), "");
  EXPECT_EQ(problem_.classes[ClassId(0)].students, 20);
}

TEST_F(HeadersTest, OtherFilesStayUnread) {
  Write("teachers.csv", "teacher\nIto\n");
  Write("rules old.csv", "rule\nhome_room\n");
  Write("lessons.csv", "class,day,slot\nArt,Mon,1\n");
  EXPECT_THAT(Read("staff.csv", "teacher,days off\nRoy,Mon\n"),
              HasSubstr("\"staff\"; what counts must stand in teachers.csv"));
  EXPECT_EQ(problem_.teachers.size(), 1);
  EXPECT_EQ(file_.problem.rules_size(), 0);
  EXPECT_EQ(Ignored(), "sheet staff.csv");
}

}  // namespace
}  // namespace slotmend
