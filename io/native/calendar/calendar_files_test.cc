#include <filesystem>
#include <set>

#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "io/timetable_file.h"
#include "model/compile_problem.h"

namespace slotmend {
namespace {

// The term's Mondays are 11, 18 and 25 January, and 1 and 8 February.
constexpr char kProblem[] = R"(name: "S"
slots { start: "8:30" end: "09:15" }
slots { start: "09:20" end: "10:05" }
days { name: "Monday" }
teachers { name: "../T" } teachers { name: "___t" } teachers { name: "Idle" }
groups { name: "G" } rooms { name: "Con" }
courses { name: "Art; a, b\\" teachers: "../T"
          classes { groups: "G" co_teachers: "___t" long_lectures: 2 } }
term { first_day: "2027-01-05" last_day: "2027-02-10"
       holidays: ["2027-01-11", "2027-01-23..2027-01-31"] })";

class CalendarTest : public testing::Test {
 protected:
  // The error, or "".
  std::string Write(const std::string& text, const std::string& output) {
    const ProblemFile file = ReadProblem(scratch_.Write("p.textproto", text)).value();
    Mistakes mistakes;
    const Problem problem = CompileProblem(file.problem, mistakes).value();
    Timetable timetable(problem);
    timetable.Book(LectureId(0), PeriodId(0), TeacherId(0), RoomId(0));
    const absl::Status checked = CheckTimetableOutput(scratch_.Path(output), file, problem);
    EXPECT_EQ(WriteTimetable(scratch_.Path(output), file, timetable), checked);
    return scratch_.Short(checked);
  }
  std::string Calendar(const std::string& text) {
    EXPECT_EQ(Write(text, "t.ics"), "");
    return Contents(scratch_.Path("t.ics"));
  }
  static std::string Uid(const std::string& calendar) {
    const size_t at = calendar.find("UID:");
    return calendar.substr(at, calendar.find('\r', at) - at);
  }

  Scratch scratch_;
};

TEST_F(CalendarTest, RepeatsWeeklyWithoutTheHolidays) {
  const std::string calendar = Calendar(kProblem);
  EXPECT_TRUE(calendar.starts_with("BEGIN:VCALENDAR\r\nVERSION:2.0\r\n"));
  EXPECT_EQ(calendar.substr(calendar.find("DTSTART")),
            "DTSTART:20270118T083000\r\n"
            "DTEND:20270118T100500\r\n"
            "RRULE:FREQ=WEEKLY;UNTIL=20270208T083000\r\n"
            "EXDATE:20270125T083000\r\n"
            "SUMMARY:Art\\; a\\, b\\\\\r\n"
            "LOCATION:Con\r\n"
            "DESCRIPTION:Course: Art\\; a\\, b\\\\\\nTeachers: ../T\\, ___t\\nGroups: G\r\n"
            "END:VEVENT\r\n"
            "END:VCALENDAR\r\n");
}

TEST_F(CalendarTest, AnExamOnADateHappensOnceAndLastsItsMinutes) {
  const std::string calendar = Calendar(Edited(Edited(kProblem, "Monday", "Tue 8 Jun 2027"),
                                               "long_lectures: 2", "lectures: 1 minutes: 40"));
  EXPECT_NE(calendar.find("DTSTART:20270608T083000\r\nDTEND:20270608T091000\r\nSUMMARY"),
            std::string::npos);
}

TEST_F(CalendarTest, FoldsBetweenCharacters) {
  // "SUMMARY:" and 66 letters make 74 bytes, so the two bytes of the accent do not fit.
  const std::string letters(66, 'a');
  EXPECT_NE(Calendar(Edited(kProblem, "Art", letters + "é")).find(letters + "\r\n é\\;"),
            std::string::npos);
}

TEST_F(CalendarTest, TheUidFollowsTheLessonAndNotItsTime) {
  const std::string uid = Uid(Calendar(kProblem));
  EXPECT_EQ(Uid(Calendar(Edited(kProblem, "8:30", "8:00"))), uid);
  EXPECT_NE(Uid(Calendar(Edited(kProblem, "Art", "PE"))), uid);
}

TEST_F(CalendarTest, NamesWhatIsMissing) {
  EXPECT_EQ(Write(Edited(kProblem, "first_day: \"2027-01-05\"", ""), "t.ics"),
            "p.textproto:9: a calendar needs the first and the last day of the term");
  EXPECT_EQ(Write(Edited(Edited(kProblem, "Monday", "Day A"), "end: \"10:05\"", ""), "t.ics/"),
            "p.textproto:3: a calendar needs the start and end of slot \"2\"\n"
            "p.textproto:4: a calendar needs day \"Day A\" to be a weekday, as \"Mon\", or a date, "
            "as \"2027-06-07\"");
  EXPECT_EQ(Write(Edited(kProblem, "10:05", "1:05"), "t.ics"),
            "p.textproto:3: time runs backwards in slot \"2\"; write an afternoon time as 13:30 or "
            "1:30 pm");
}

TEST_F(CalendarTest, AFolderHasOneForEachUnderASafeName) {
  ASSERT_EQ(Write(Edited(kProblem, "\"Con\"", "\"Old\""), "all.ics/"), "");
  scratch_.Write("all.ics/rooms/mine.ics", "BEGIN:VCALENDAR\r\n");
  ASSERT_EQ(Write(kProblem, "all.ics/"), "");
  std::set<std::string> files;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(scratch_.Path("all.ics"))) {
    if (entry.is_regular_file()) files.insert(scratch_.Short(entry.path().string()));
  }
  EXPECT_EQ(files, (std::set<std::string>{"all.ics/groups/G.ics", "all.ics/rooms/Con-2.ics",
                                          "all.ics/rooms/mine.ics", "all.ics/teachers/___T.ics",
                                          "all.ics/teachers/___t-2.ics"}));
}

}  // namespace
}  // namespace slotmend
