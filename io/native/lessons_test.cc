#include "absl/strings/str_join.h"
#include "engine/instance.h"
#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "io/timetable_file.h"

namespace slotmend {
namespace {

constexpr char kProblem[] = R"(
  days { name: "Mon" slot_count: 3 } days { name: "Tue" slot_count: 3 }
  teachers { name: "Ann" } teachers { name: "Bo" } groups { name: "9B" } rooms { name: "007" }
  courses { name: "Art" teachers: ["Ann", "Bo"] classes { groups: "9B" lectures: 1 long_lectures: 2 } }
  courses { name: "=PE" teachers: "Bo" classes { lectures: 1 no_room: true } })";

constexpr char kHeader[] =
    "class,lecture,course,groups,day,slot,length,teacher,co-teachers,room,format version\n";

class LessonsTest : public testing::Test {
 protected:
  // The error, or else the warnings and the rows of the timetable when written again.
  std::string Read(const std::string& text, const char* name = "t.csv") {
    const auto read = ReadTimetable(scratch_.Write(name, text), file_, instance_->problem());
    if (!read.ok()) return scratch_.Short(read.status());
    EXPECT_EQ(WriteTimetable(scratch_.Path("again"), file_, read->timetable), absl::OkStatus());
    return scratch_.Short(absl::StrJoin(read->warnings, "\n")) +
           Edited(Contents(scratch_.Path("again")), kHeader, "\n");
  }

  Scratch scratch_;
  ProblemFile file_ = ReadProblem(scratch_.Write("p.textproto", kProblem)).value();
  std::unique_ptr<Instance> instance_ = Instance::Create(file_.problem).value();
};

TEST_F(LessonsTest, FillsInWhatAnEditLeftBlank) {
  EXPECT_EQ(Read("Slot;Day;Class;Length;Teacher;Room\n"
                 "1.0;Tuesday;Art;2;;007\n"
                 "2;mon;'=PE\n"
                 "1;Mon;Art;1;Bo;'007\n"),
            "\nArt,1,Art,9B,Mon,1,1,Bo,,'007,1\n"
            "Art,2,Art,9B,Tue,1,2,Bo,,'007,1\n"
            "'=PE,1,'=PE,,Mon,2,1,Bo,,,1\n");
}

TEST_F(LessonsTest, NumberedLinesComeFirstAndMissingOnesAreUnplaced) {
  EXPECT_EQ(Read(R"(lessons { class_name: "Art" day: "Tue" slot: "2" }
                    lessons { class_name: "Art" lecture: 1 teacher: "Bo" })",
                 "t.textproto"),
            "\nArt,1,Art,9B,,,1,Bo,,,1\n"
            "Art,2,Art,9B,Tue,2,2,Bo,,,1\n"
            "'=PE,1,'=PE,,,,1,Bo,,,1\n");
}

TEST_F(LessonsTest, WhatNoLongerFitsIsAnError) {
  const std::string text =
      "class,day,slot,teacher,room\n"
      "Atr,Mon,1,Ann,007\n"
      "Art,Mon,4,Bo,007\n"
      "Art,Tue,1,Cyril,Hall\n";
  const std::string told =
      "t.csv:2: unknown class \"Atr\"; did you mean \"Art\"?\n"
      "t.csv:3: day \"Mon\" has no slot \"4\"\n"
      "t.csv:4: unknown teacher \"Cyril\"\n"
      "t.csv:4: unknown room \"Hall\"";
  EXPECT_EQ(Read(text), told);
}

TEST_F(LessonsTest, ReadsASchoolsOwnHeadersAndPeriods) {
  EXPECT_EQ(Read("Class,Weekday,Period,Staff,Venue\nArt,Tue,P2,Bo,007\n"),
            "\nArt,1,Art,9B,Tue,2,1,Bo,,'007,1\n"
            "Art,2,Art,9B,,,2,Ann,,,1\n"
            "'=PE,1,'=PE,,,,1,Bo,,,1\n");
}

TEST_F(LessonsTest, DoesNotGuess) {
  EXPECT_EQ(Read("class,day,slot\nArt,Mon,1\n"),
            "t.csv:2: \"Art\" has a choice of teachers, so one must be named");
  EXPECT_EQ(Read("class,lecture,day,slot\n=PE,one,Mon,\n"),
            "t.csv:2: lecture: \"one\" is not a number\n"
            "t.csv:2: a lesson needs both a day and a slot, or neither");
  EXPECT_EQ(Read("class,day,slot,format version\nArt,Mon,1,2\n"),
            "t.csv:2: format version 2 is not one that this Slotmend reads; its newest is 1");
}

}  // namespace
}  // namespace slotmend
