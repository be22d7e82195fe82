#include <filesystem>
#include <set>

#include "gmock/gmock.h"
#include "io/native/calendar/icalendar.h"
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
    return WriteFrom(scratch_.Write("p.textproto", text), output);
  }
  std::string WriteFrom(const std::string& path, const std::string& output) {
    const ProblemFile file = ReadProblem(path).value();
    Mistakes mistakes;
    const Problem problem = CompileProblem(file.problem, mistakes).value();
    Timetable timetable(problem);
    timetable.Book(LectureId(0), PeriodId(0), TeacherId(0), RoomId(0));
    const absl::Status checked = CheckTimetableOutput(scratch_.Path(output), file, problem);
    const absl::Status written = WriteTimetable(scratch_.Path(output), file, timetable, &notes_);
    EXPECT_TRUE(checked.ok() || written == checked);
    for (std::string& note : notes_) note = scratch_.Short(note);
    return scratch_.Short(written);
  }
  std::string Calendar(const std::string& text) {
    std::filesystem::remove(scratch_.Path("t.ics"));
    EXPECT_EQ(Write(text, "t.ics"), "");
    return Contents(scratch_.Path("t.ics"));
  }
  static std::string Uid(const std::string& calendar) {
    const size_t at = calendar.find("UID:");
    return calendar.substr(at, calendar.find('\r', at) - at);
  }

  Scratch scratch_;
  Notes notes_;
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
  EXPECT_NE(Uid(Calendar(Edited(kProblem, "\"S\"", "\"T\""))), uid);
}

TEST_F(CalendarTest, OtherDatesKeepTheUidAndRaiseTheSequence) {
  Event last = ReadEvents(Calendar(kProblem)).at(0);
  for (const char* holiday : {"01-18", "01-12"}) {
    const Event event =
        ReadEvents(Calendar(Edited(Edited(kProblem, "01-11", holiday), "01-05", "01-04"))).at(0);
    EXPECT_EQ(event.uid, last.uid);
    EXPECT_GT(event.sequence, last.sequence);
    EXPECT_GT(event.modified, last.modified);
    last = event;
  }
}

TEST_F(CalendarTest, ARenamedFolderChangesNoEvent) {
  ASSERT_TRUE(WriteProblem(ReadProblem(scratch_.Write("p.textproto", kProblem))->problem,
                           scratch_.Path("one/"))
                  .ok());
  std::filesystem::remove(scratch_.Path("one/about.csv"));
  ASSERT_EQ(WriteFrom(scratch_.Path("one"), "a.ics"), "");
  const std::string before = Contents(scratch_.Path("a.ics"));
  std::filesystem::rename(scratch_.Path("one"), scratch_.Path("two"));
  ASSERT_EQ(WriteFrom(scratch_.Path("two"), "a.ics"), "");
  EXPECT_EQ(Contents(scratch_.Path("a.ics")), Edited(before, "CALNAME:one", "CALNAME:two"));
}

TEST_F(CalendarTest, IsNeverEmpty) {
  const std::string closed = Edited(kProblem, "\"2027-01-11\"", "\"2027-01-01..2027-03-01\"");
  const std::string no_mondays =
      Edited(Edited(kProblem, "02-10", "01-12"), "days {", "days { name: \"Monday\" } days {");
  for (const char* output : {"t.ics", "t.ics/"}) {
    EXPECT_EQ(Write(closed, output),
              "p.textproto:9: a calendar would be empty: from 2027-01-05 to 2027-02-10 every day "
              "of the timetable is a holiday");
    EXPECT_EQ(
        Write(Edited(no_mondays, "Monday\" }\n", "Tuesday\" }\n"), output),
        output +
            std::string(
                ": no lesson is placed on a day of the term, and a calendar may not be empty"));
    EXPECT_FALSE(std::filesystem::exists(scratch_.Path(output)));
  }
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
    if (entry.path().extension() == ".ics") files.insert(scratch_.Short(entry.path().string()));
  }
  EXPECT_EQ(files, (std::set<std::string>{"all.ics/groups/G.ics", "all.ics/rooms/Con-2.ics",
                                          "all.ics/rooms/mine.ics", "all.ics/teachers/___T.ics",
                                          "all.ics/teachers/___t-2.ics"}));
  EXPECT_THAT(
      notes_,
      testing::ElementsAre(
          "Removed all.ics/rooms/Old.ics, which this export wrote earlier and no longer needs."));
}

TEST_F(CalendarTest, AFolderLosesNothingThatThisExportDidNotWrite) {
  ASSERT_EQ(Write(Edited(Edited(kProblem, "\"Con\"", "\"Gym\""), "\"S\"", "\"T\""), "all.ics/"),
            "");
  const std::string other_school = Contents(scratch_.Path("all.ics/rooms/Gym.ics"));
  scratch_.Write("all.ics/rooms/Con-2.ics", "mine");
  ASSERT_EQ(Write(kProblem, "all.ics/"), "");
  const std::string copy = Contents(scratch_.Path("all.ics/groups/G.ics"));
  scratch_.Write("all.ics/groups/copy.ics", copy);
  ASSERT_EQ(Write(kProblem, "all.ics/"), "");
  EXPECT_EQ(Contents(scratch_.Path("all.ics/groups/G.ics")), copy);
  EXPECT_EQ(Contents(scratch_.Path("all.ics/groups/copy.ics")), copy);
  EXPECT_EQ(Contents(scratch_.Path("all.ics/rooms/Gym.ics")), other_school);
  EXPECT_EQ(Contents(scratch_.Path("all.ics/rooms/Con-2.ics.bak")), "mine");
}

}  // namespace
}  // namespace slotmend
