#include <filesystem>

#include "absl/strings/str_join.h"
#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

class SheetsTest : public testing::Test {
 protected:
  SheetsTest() {
    scratch_.Write("days.csv", "day,slots\nMon,4\nTue,4\n");
    scratch_.Write("classes.csv", "course,lessons,teachers\nArt,2,none\n");
  }

  // The error, or else the warnings.
  std::string Read(const std::string& name, const std::string& contents) {
    scratch_.Write(name, contents);
    const absl::StatusOr<ProblemFile> file = ReadProblem(scratch_.Path(""));
    if (!file.ok()) return scratch_.Short(file.status());
    problem_ = file->problem;
    return scratch_.Short(absl::StrJoin(file->warnings, "\n"));
  }

  Scratch scratch_;
  proto::Problem problem_;
};

TEST_F(SheetsTest, ReadsASheetHoweverItWasSaved) {
  for (const char* text : {
           "room,seats,shared\nLab 1,30,yes\n",
           "Shared;SEATS;Name\r\nx;30,0;Lab 1",
           "room\tcapacity\tshared\n Lab 1 \t30.0\tTRUE\n",
           "room,seats,shared\n\u00a0Lab\u00a01,30,yes\n",
           "sep=|\nroom|seats|shared\nLab 1|30|Y\n",
           "Rooms,,,,\nSpring; draft\n,,,,\n,room,,seats,shared\n\n,\"Lab 1\",,\"30\",1\n,,,,\n",
           "room,seats,shared,Notes\nLab 1,30,yes,\"two,\n\"\"lines\"\"\"\n",
       }) {
    ASSERT_EQ(Read("rooms.csv", text), "") << text;
    ASSERT_EQ(problem_.rooms_size(), 1) << text;
    EXPECT_EQ(problem_.rooms(0).ShortDebugString(), "name: \"Lab 1\" seats: 30 shared: true");
  }
}

TEST_F(SheetsTest, TellsATitleFromTheOnlyColumn) {
  ASSERT_EQ(Read("ROOMS.CSV", "Rooms\nName\nLab\n"), "");
  EXPECT_EQ(problem_.rooms(0).name(), "Lab");
}

TEST_F(SheetsTest, WarnsOfWhatItIgnores) {
  scratch_.Write("techers.csv", "teacher\nT\n");
  scratch_.Write("timetable.csv", "class\n");
  EXPECT_EQ(Read("rooms.csv", "room,saets,\nLab,3,4\n"),
            "techers.csv: ignoring unknown sheet \"techers\"; did you mean \"teachers\"?\n"
            "rooms.csv:1: ignoring unknown column \"saets\"; did you mean \"seats\"?\n"
            "rooms.csv:2: ignoring column 3, which has no name");
}

TEST_F(SheetsTest, ARowOfTotalsIsNoRoom) {
  EXPECT_EQ(Read("rooms.csv", "room,seats\n'Sum,30\nTotal,30\n"),
            "rooms.csv:3: ignoring a row of totals; if \"Total\" is a name, write it as 'Total");
  ASSERT_EQ(problem_.rooms_size(), 1);
  EXPECT_EQ(problem_.rooms(0).name(), "Sum");
}

TEST_F(SheetsTest, TellsWrongCellsAndWrongNamesAtOnce) {
  scratch_.Write("rooms.csv", "room,seats,notes\nLab,many,\"a\nb\"\nGym,-4\n");
  scratch_.Write("courses.csv", "course\nMaths\n");
  scratch_.Write("rules.csv", "rule,strength,most\nmost_in_a_rwo,wish,3\n");
  EXPECT_EQ(Read("classes.csv", "course,lessons,rooms\nMaths,2.5,Lba\nMahts,1\n"),
            R"(rooms.csv:2: seats: "many" is not a number
rooms.csv:4: seats must be from 0 to 1000000, not -4
classes.csv:2: lessons: "2.5" is not a number of lessons; write "4", "3 + 1 double", or each lesson's length as in "2+1+1"
classes.csv:2: unknown room "Lba"; did you mean "Lab"?
classes.csv:3: unknown course "Mahts"; did you mean "Maths"?
rules.csv:2: strength: "wish" is none of hard, soft, firm
rules.csv:2: unknown rule "most_in_a_rwo"; did you mean "most_in_a_row"?)");
}

TEST_F(SheetsTest, RefusesRowsThatCannotBeTrusted) {
  EXPECT_EQ(Read("rooms.csv", "room,site\nA,\"North\nB,South\n"),
            "rooms.csv:2: a quote is never closed; is the file cut short?");
  EXPECT_EQ(Read("rooms.csv", "room,seats,site\nA,1,N\nB,2,N\nC,3"),
            "rooms.csv:4: the last row has 2 of 3 cells and no line end; is the file cut short?");
  EXPECT_EQ(Read("rooms.csv", "room,features\nA,lab,sink\n"),
            "rooms.csv:2: \"sink\" stands beyond the last column; a cell that holds the separator "
            "needs double quotes around it");
  EXPECT_EQ(Read("rooms.csv", "room,seats,capacity\nA,1,2\n"),
            "rooms.csv:1: columns \"seats\" and \"capacity\" mean the same; keep one");
}

TEST_F(SheetsTest, RefusesANewerVersionWhateverElseItHolds) {
  std::filesystem::remove(scratch_.Path("classes.csv"));
  EXPECT_EQ(Read("about.csv", "format version,buses\n2,3\n"),
            "about.csv:2: format version 2 is not one that this Slotmend reads; its newest is 1");
}

TEST_F(SheetsTest, KeepsANameWithACommaTogether) {
  scratch_.Write("teachers.csv", "teacher\n\"Smith, Jo\"\nLee\n");
  ASSERT_EQ(Read("classes.csv", "class,lessons,teachers\nArt,1,\"Smith, Jo; Lee\"\n"), "");
  EXPECT_EQ(absl::StrJoin(problem_.courses(0).classes(0).teachers(), "|"), "Smith, Jo|Lee");
}

TEST_F(SheetsTest, CountsSinglesAndDoublesButDoesNotGuess) {
  ASSERT_EQ(Read("classes.csv", "course,singles,doubles\nArt,1,2\n"), "");
  EXPECT_EQ(problem_.courses(0).classes(0).ShortDebugString(),
            "lectures: 1 long_lectures: 2 long_lectures: 2");
  EXPECT_TRUE(Read("classes.csv", "course,lessons,doubles\nArt,4,1\n")
                  .starts_with("classes.csv:2: lessons: it is unclear"));
}

TEST_F(SheetsTest, ReadsBellsAndShortDays) {
  scratch_.Write("days.csv", "day,last slot\nMon,\nFri,2.0\n");
  ASSERT_EQ(Read("bells.csv", "slot,start,break,day\n1,8.30\nTea,,x\n2,1:05 PM\n3\nA,,,monday\n"),
            "");
  EXPECT_EQ(problem_.slots(0).start(), "08:30");
  EXPECT_EQ(problem_.slots(2).start(), "13:05");
  EXPECT_EQ(problem_.days(0).slots(0).name(), "A");
  EXPECT_EQ(problem_.days(1).slot_count(), 3);
}

TEST_F(SheetsTest, ReadsTheTermsDates) {
  const std::string header = "first day;last day;holidays\n";
  ASSERT_EQ(Read("term.csv", header + "05/01/2027;25/03/2027;Monday, March 8, 2027, 9.3.2027\n"),
            "");
  EXPECT_EQ(problem_.term().ShortDebugString(),
            R"(first_day: "2027-01-05" last_day: "2027-03-25" holidays: "2027-03-08" )"
            R"(holidays: "2027-03-09")");
  EXPECT_EQ(
      Read("term.csv", header + "05/01/2027;2027-03-25\n"),
      "term.csv:2: the date \"05/01/2027\" is ambiguous; write it as 2027-01-05 or 2027-05-01");
}

TEST_F(SheetsTest, WritingRemovesStaleSheetsAndNothingElse) {
  ASSERT_EQ(Read("notes.txt", "mine"), "");
  scratch_.Write("Rules.CSV", "rule\nhome_room\n");
  scratch_.Write("budget.csv", "a,b\n");
  ASSERT_TRUE(WriteProblem(problem_, scratch_.Path("")).ok());
  EXPECT_FALSE(std::filesystem::exists(scratch_.Path("Rules.CSV")));
  EXPECT_EQ(Contents(scratch_.Path("notes.txt")), "mine");
  EXPECT_EQ(Contents(scratch_.Path("budget.csv")), "a,b\n");

  scratch_.Write("teachers.csv", "payroll number,salary\n1,2\n");
  EXPECT_EQ(scratch_.Short(WriteProblem(problem_, scratch_.Path(""))),
            "teachers.csv: this has the name of a sheet but is none; move it, or write to another "
            "folder");
  EXPECT_EQ(Contents(scratch_.Path("teachers.csv")), "payroll number,salary\n1,2\n");
}

TEST_F(SheetsTest, AMarkdownFenceIsNoName) {
  ASSERT_EQ(Read("teachers.csv", "```csv\nteacher\nAda\n\"```\"\n```\n"), "");
  ASSERT_EQ(problem_.teachers_size(), 2);
  EXPECT_EQ(problem_.teachers(1).name(), "```") << "in quotes it is one";
}

TEST_F(SheetsTest, ReadsWideDigits) {
  ASSERT_EQ(Read("rooms.csv", "room,seats\nLab,\uFF13\uFF10\n"), "");
  EXPECT_EQ(problem_.rooms(0).seats(), 30);
}

TEST_F(SheetsTest, TwoNumbersOfLessonsAreNotOne) {
  EXPECT_TRUE(Read("classes.csv", "course,lessons\nArt,2 1\n")
                  .starts_with("classes.csv:2: lessons: \"2 1\" is not a number of lessons"));
}

TEST_F(SheetsTest, WarnsOfTwoSpellingsOfOneName) {
  EXPECT_EQ(Read("classes.csv", "course,lessons,tags\nArt,1,core\nART,1,\nPE,1,Core.\n"),
            "classes.csv:3: course \"ART\" is not the same as \"Art\"; spell them alike if it "
            "should be\n"
            "classes.csv:4: tag \"Core.\" is not the same as \"core\"; spell them alike if it "
            "should be");
}

TEST_F(SheetsTest, WarnsThatASlotWithoutItsDayMeansEveryDay) {
  EXPECT_EQ(Read("teachers.csv", "teacher,unavailable\nAda,\"Mon 1, 2\"\nBo,\"2, Mon 1\"\n"),
            "teachers.csv:2: \"2\" means every day; for one day write \"Mon 2\", and for every "
            "day put it first");
}

TEST_F(SheetsTest, GuessesOneCodePageForAllSheets) {
  // Alone, this name would pass for Western, and differ from the teacher's.
  scratch_.Write("classes.csv", "course,lessons,teachers\nArt,2,\xDF\xED\n");
  Read("teachers.csv",
       "teacher\n\xDF\xED\n\xC8\xE2\xE0\xED\xEE\xE2\n\xCF\xE5\xF2\xF0\xEE\xE2\xE0\n");
  ASSERT_EQ(problem_.teachers_size(), 3);
  EXPECT_EQ(problem_.teachers(0).name(), "Ян");
  EXPECT_EQ(problem_.courses(0).classes(0).teachers(0), "Ян");
}

TEST_F(SheetsTest, RefusesTooMuchInOneCell) {
  EXPECT_EQ(Read("rooms.csv", "room\n\"" + std::string(5 << 20, 'x') + "\"\n"),
            "rooms.csv:2: a cell is longer than the limit of 4 MB");
}

}  // namespace
}  // namespace slotmend
