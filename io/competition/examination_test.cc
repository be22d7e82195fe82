#include "gtest/gtest.h"
#include "io/competition/testing/sample.h"

namespace slotmend::competition {
namespace {

// Student 1 sits two in a row and student 4 two in a day; with students 5 and 6 that is four pairs
// within two periods. Exams 1 and 2 share a room, exam 1 is large and late, exam 3 is in the dear
// period and exam 4 in the dear room.
constexpr char kScore[] =
    "Front load 5, Mixed durations 10, Period penalty 4, Period spread 4, Room penalty 6, Two in a "
    "day 5, Two in a row 7";

TEST(Exam, ScoresTheSample) { EXPECT_EQ(Sample(".exam").Score(), kScore); }

TEST(Exam, HasEveryHardRule) {
  const auto breaks = [](const std::string& from, const std::string& to, const std::string& rule) {
    return Sample(".exam").WithProblem(from, to).Score() == rule + ", " + kScore;
  };
  EXPECT_TRUE(breaks("3, AFTER, 0", "0, AFTER, 3", "Precedence 1!"));
  EXPECT_TRUE(breaks("2, EXCLUSION, 4", "0, EXCLUSION, 4", "Exclusion 1!"));
  EXPECT_TRUE(breaks("1, EXAM_COINCIDENCE", "6, EXAM_COINCIDENCE", "Coincidence 1!"));
  EXPECT_TRUE(breaks("5, ROOM_EXCLUSIVE", "2, ROOM_EXCLUSIVE", "Exclusive room 1!"));
  EXPECT_TRUE(breaks("5, 0", "4, 0", "shared_room_capacity 1!"));
  EXPECT_TRUE(breaks("60, 8", "121, 8", "period_long_enough 1!"));
}

TEST(Exam, ReadsWhatRealFilesDo) {
  const Sample sample = Sample(".exam")
                            .WithProblem("120, 3, 6\n", "120,3,6,3, \r\n")
                            .WithProblem("60, 8", "60")
                            .WithProblem("2, EXCLUSION, 4\n",
                                         "2, EXCLUSION, 4\n4, EXCLUSION, 2\n"
                                         "6, EXAM_COINCIDENCE, 6\n3, AFTER, 0\n")
                            .WithProblem("[RoomHardConstraints]\n5, ROOM_EXCLUSIVE\n", "");
  EXPECT_EQ(sample.Score(), kScore);
  EXPECT_EQ(sample.Warnings(), "");
}

TEST(Exam, IgnoresTheCoincidenceOfExamsThatShareAStudent) {
  const Sample sample = Sample(".exam").WithProblem("1, EXAM_COINCIDENCE", "0, EXAM_COINCIDENCE");
  EXPECT_EQ(sample.Score(), kScore);
  EXPECT_EQ(sample.Warnings(),
            "p.exam:21: ignoring this coincidence, since exams 0 and 2 share a student");
}

TEST(Exam, FrontLoadMayCoverMoreThanThereIs) {
  EXPECT_EQ(Sample(".exam").WithProblem("FRONTLOAD, 2, 3", "FRONTLOAD, 100, 30").Score(),
            Edited(kScore, "Front load 5", "Front load 35"));
}

TEST(Exam, NamesTheLineAndCauseOfAMistake) {
  const auto error = [](const std::string& from, const std::string& to) {
    return Sample(".exam").WithProblem(from, to).Score();
  };
  EXPECT_EQ(error("[Exams:7]", "[Exams:499999]"),
            "p.exam:9: there are only 7 of the 499999 exams that line 1 promises");
  EXPECT_EQ(error("[Rooms:2]", "[Rooms:1]"),
            "p.exam:18: there are more than the 1 rooms that line 16 promises");
  EXPECT_EQ(error("60, 8", "60, -8"), "p.exam:8: a student must be a whole number, not \"-8\"");
  EXPECT_EQ(error("09:06:2027", "07:06:2027"),
            "p.exam:15: the periods of one date must follow each other");
  EXPECT_EQ(error("09:06:2027", "31:06:2027"),
            "p.exam:15: a period must start with day:month:year and hour:minute:second, not "
            "\"31:06:2027, 09:00:00\"");
  EXPECT_EQ(error("AFTER, 0", "AFTER, 7"),
            "p.exam:20: the exam must be a whole number from 0 to 6, not \"7\"");
  EXPECT_EQ(error("AFTER, 0", "AFTER, 3"),
            "p.exam:20: AFTER needs two different exams, not exam 3 twice");
  EXPECT_EQ(error("AFTER", "BEFORE"),
            "p.exam:20: expected AFTER, EXCLUSION or EXAM_COINCIDENCE, not \"BEFORE\"");
  EXPECT_EQ(error("TWOINADAY", "TWOINAROW"),
            "p.exam:27: the weighting \"TWOINAROW\" is unknown or repeated");
}

TEST(ExamSolution, IsWrittenAsItWasReadEvenIfInfeasible) {
  for (const char* line : {"5, 0", "5, -1", "-1, -1"}) {
    const Sample sample = Sample(".exam").WithSolution("5, 0", line);
    EXPECT_EQ(sample.SolutionRewritten(), sample.solution);
  }
}

TEST(ExamWriter, GivesBackTheFile) {
  EXPECT_EQ(Sample(".exam").Converted(".exam"), Sample(".exam").problem);
}

TEST(ExamWriter, NumbersTheStudentsOfGroupsAndInventsDates) {
  const std::string native = R"(
      days { name: "Mon" slot_count: 2 }
      groups { name: "9A" students: 2 }
      groups { name: "9B" students: 1 }
      rooms { name: "Hall" seats: 9 shared: true }
      courses { name: "Art" classes { lectures: 1 minutes: 90 groups: ["9A", "9B"] } }
      courses { name: "Latin" classes { lectures: 1 minutes: 60 groups: "9B" } })";
  EXPECT_EQ(Exported(native, ".exam"),
            "[Exams:2]\n90, 0, 1, 2\n60, 2\n"
            "[Periods:2]\n01:01:2001, 08:00:00, 90, 0\n01:01:2001, 08:15:00, 90, 0\n"
            "[Rooms:1]\n9, 0\n[PeriodHardConstraints]\n[RoomHardConstraints]\n"
            "[InstitutionalWeightings]\nTWOINAROW, 0\nTWOINADAY, 0\nPERIODSPREAD, 0\n"
            "NONMIXEDDURATIONS, 0\nFRONTLOAD, 0, 0, 0\n");
}

}  // namespace
}  // namespace slotmend::competition
