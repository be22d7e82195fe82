#include "gtest/gtest.h"
#include "io/competition/testing/sample.h"

namespace slotmend::competition {
namespace {

// Coding is 2 over in the Hall three times and Mechanics 5 over in the Lab. Mechanics also has two
// days of three, and two rooms.
constexpr char kCttScore[] = "Minimum working days 5, Room capacity 11, Room stability 1";

TEST(Ctt, ScoresTheSample) { EXPECT_EQ(Sample(".ctt").Score(), kCttScore); }

// 15 students stand, 1 day is missing, 3 lectures are isolated, 1 room is extra, 1 window, 2 days
// are too light, 2 lectures lack their double, and students travel 3 times.
TEST(Ectt, ScoresEachFormulation) {
  const Sample sample(".ectt");
  EXPECT_EQ(sample.Under("UD1").Score(),
            "Isolated lectures 3, Minimum working days 5, Room capacity 15");
  EXPECT_EQ(sample.Under("UD2").Score(),
            "Isolated lectures 6, Minimum working days 5, Room capacity 15, Room stability 1");
  EXPECT_EQ(sample.Score(), sample.Under("UD2").Score());
  EXPECT_EQ(sample.Under("UD3").Score(), "Daily load 4, Room capacity 15, Windows 4");
  EXPECT_EQ(sample.Under("UD4").Score(),
            "Daily load 2, Double lectures 2, Minimum working days 1, Room capacity 15, Windows 1");
  EXPECT_EQ(sample.Under("UD5").Score(),
            "Daily load 4, Isolated lectures 3, Minimum working days 5, Room capacity 15, Travel "
            "6, Windows 2");
}

TEST(Ectt, AnUnsuitableRoomIsSoftInUd3AndHardInUd4) {
  const Sample sample = Sample(".ectt").WithProblem("Optics Hall", "Optics Seminar");
  EXPECT_EQ(sample.Under("UD3").Score(),
            "Daily load 4, Room capacity 15, Room suitability 6, Windows 4");
  EXPECT_TRUE(sample.Under("UD4").Score().starts_with("Room suitability 2!"));
}

TEST(Ctt, ReadsWhatRealFilesDo) {
  const Sample sample = Sample(".ctt")
                            .WithProblem("Hall 70\n", " Hall\t70 \r\n\r\n")
                            .WithProblem("Lab 40", "Lab\u00a040")
                            .WithProblem("Constraints: 8", "Constraints: 9")
                            .WithProblem("Logic 1 0\n", "Logic 1 0\nLogic 1 0\n")
                            .WithProblem("END.\n", "END.");
  EXPECT_EQ(sample.Score(), kCttScore);
}

TEST(Ctt, NamesTheLineAndCauseOfAMistake) {
  const auto error = [](const std::string& from, const std::string& to) {
    return Sample(".ctt").WithProblem(from, to).Score();
  };
  EXPECT_EQ(error("Courses: 8", "Courses: 149999"),
            "p.ctt:19: COURSES: ends after 8 of the 149999 lines that line 2 promises");
  EXPECT_EQ(error("Rooms: 3", "Rooms: 2"),
            "p.ctt:22: ROOMS: has more than the 2 lines that line 3 promises");
  EXPECT_EQ(error("Days: 3", "Days: 99999999999"),
            "p.ctt:4: Days must be a whole number from 1 to 366, not \"99999999999\"");
  EXPECT_EQ(error("Days: 3\nPeriods_per_day: 4", "Days: 100\nPeriods_per_day: 50"),
            "p.ctt:4: 5000 periods are more than the limit of 4096");
  EXPECT_EQ(error("Lab 40", "Lab -4"),
            "p.ctt:21: the number of seats must be a whole number from 0 to 1000000, not \"-4\"");
  EXPECT_EQ(error("Lab 40", "Lab"), "p.ctt:21: the line ends before the number of seats");
  EXPECT_EQ(error("Lab 40", "Lab 40 1"), "p.ctt:21: the line should end before \"1\"");
  EXPECT_EQ(error("Lab 40", "Hall 40"), "p.ctt:21: room \"Hall\" is listed twice");
  EXPECT_EQ(error("Maths 3", "Maths 4"),
            "p.ctt:25: curriculum \"Maths\" promises 4 courses but lists 3");
  EXPECT_EQ(error("Calculus Logic", "Logic Logic"),
            "p.ctt:25: course \"Logic\" is in this curriculum twice");
  EXPECT_EQ(error("Logic 1 0", "Logik 1 0"),
            "p.ctt:37: unknown course \"Logik\"; did you mean \"Logic\"?");
  EXPECT_EQ(error("Logic 1 0", "Logic 3 0"),
            "p.ctt:37: the day must be a whole number from 0 to 2, not \"3\"");
  EXPECT_EQ(error("END.", "END.\nName: Next"), "p.ctt:40: there is more text after \"END.\"");
  EXPECT_EQ(error("Constraints:", "Min_Max_Daily_Lectures:"),
            "p.ctt:7: expected \"Constraints:\", not \"Min_Max_Daily_Lectures:\"; is this an .ectt "
            "file?");
}

TEST(CttSolution, ClashesAndMissingLecturesAreViolations) {
  const auto score = [](const std::string& to) {
    return Sample(".ctt").WithSolution("Logic Seminar 2 0\n", to).Score();
  };
  EXPECT_TRUE(score("").starts_with("lecture_placed 1!"));
  EXPECT_TRUE(score("Logic Hall 2 0\n").starts_with("lecture_has_room 1!"));
  EXPECT_TRUE(score("Logic - 2 0\n").starts_with("lecture_has_room 1!"));
  EXPECT_TRUE(score("Logic Seminar 1 0\n").starts_with("Availability 1!"));
  EXPECT_TRUE(score("Logic Lab 0 0\n").starts_with("class_not_concurrent 1!"));
}

TEST(CttSolution, IsWrittenAsItWasReadEvenIfInfeasible) {
  for (const char* line : {"", "Logic - 2 0\n", "Logic Hall 2 0\n"}) {
    const Sample sample = Sample(".ctt").WithSolution("Logic Seminar 2 0\n", line);
    EXPECT_EQ(sample.SolutionRewritten(), sample.solution);
  }
}

TEST(CttSolution, ASpareLineForTheSamePeriodIsReplaced) {
  const Sample sample = Sample(".ctt").WithSolution("", "Logic Hall 2 0\n");
  EXPECT_EQ(sample.Score(), kCttScore);
  EXPECT_EQ(sample.Warnings(),
            "s:1: line 17 has the same course and period, and replaces this one");
}

TEST(CttSolution, WhatDoesNotFitIsAnError) {
  const Sample sample = Sample(".ctt")
                            .WithSolution("Algebra Hall 0 1", "Latin Hall 0 1")
                            .WithSolution("Algebra Hall 1 1", "Algebra Barn 1 1")
                            .WithSolution("Algebra Hall 2 1", "Algebra Hall 2 4");
  const std::string causes =
      "s:1: unknown class \"Latin\"\ns:2: unknown room \"Barn\"\n"
      "s:3: there is no period 4 of day 2; days run from 0 to 2 and periods from 0 to 3";
  EXPECT_EQ(sample.Score(), causes);
}

TEST(CurriculumWriter, GivesBackTheFileUnderEveryFormulation) {
  EXPECT_EQ(Sample(".ctt").Converted(".ctt"), Sample(".ctt").problem);
  for (const char* formulation : {"UD1", "UD2", "UD3", "UD4", "UD5"}) {
    EXPECT_EQ(Sample(".ectt").Under(formulation).Converted(".ectt"), Sample(".ectt").problem);
  }
}

TEST(CurriculumWriter, ConvertsBetweenTheTwoFormsUnderUd2) {
  for (const auto& [from, to] : {std::pair{".ctt", ".ectt"}, {".ectt", ".ctt"}}) {
    Sample converted(from);
    converted.problem = converted.Converted(to);
    converted.ending = to;
    EXPECT_EQ(converted.Score(), Sample(from).Score());
  }
}

}  // namespace
}  // namespace slotmend::competition
