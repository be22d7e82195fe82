#include <algorithm>

#include "gtest/gtest.h"
#include "io/competition/testing/sample.h"

namespace slotmend::competition {
namespace {

// Student 4 has Tuesday's last period; students 0 and 1 have runs of four and three; students 3
// and 4 each have a day of one event.
constexpr char kScore[] = "Last period of the day 1, Single event in a day 2, Three in a row 3";

// Two events, one room of 2 seats, no features; one student attends both and one the second.
Sample Of2002(const std::string& solution) {
  Sample sample(".tim");
  sample.problem = "2 1 0 2\n2\n1\n1\n0\n1\n";
  sample.solution = solution;
  return sample;
}

TEST(Tim, ScoresTheSample) {
  EXPECT_EQ(Sample(".tim").Score(), kScore);
  EXPECT_EQ(Sample(".tim").Under("hard_only").Score(), "");
}

TEST(Tim, ScoresTheFormOf2002) {
  EXPECT_EQ(Of2002("7 0\n8 0").Score(), "Last period of the day 2, Single event in a day 1");
}

TEST(Tim, AnUnplacedEventCostsItsStudentsOrOne) {
  const Sample sample = Of2002("0 0\n-1 -1\n");
  EXPECT_EQ(sample.Score(), "Distance to feasibility 2!, Single event in a day 1");
  EXPECT_EQ(sample.Under("hard_only").Score(), "Unplaced events 1!");
  EXPECT_EQ(sample.SolutionRewritten(), sample.solution);
  EXPECT_EQ(Of2002("0 0\n5 -1\n").SolutionRewritten(), sample.solution);
}

TEST(Tim, HasEveryHardRule) {
  const auto score = [](const std::string& from, const std::string& to) {
    return Sample(".tim").Under("hard_only").WithSolution(from, to).Score();
  };
  EXPECT_EQ(score("17 1", "18 1"), "Availability 1!");
  EXPECT_EQ(score("5 1", "10 1"), "Precedence 1!");
  EXPECT_EQ(score("5 1", "5 0"), "room_features 1!");
  EXPECT_EQ(score("2 0", "2 1"), "class_room_capacity 1!");
  EXPECT_EQ(score("3 0", "1 0"), "class_not_concurrent 1!");
}

TEST(Tim, NamesTheLineAndCauseOfAMistake) {
  const auto error = [](const std::string& from, const std::string& to) {
    return Sample(".tim").WithProblem(from, to).Score();
  };
  EXPECT_EQ(error("8 2 2 5", "500000 2 2 500000"),
            "p.tim:1: this header calls for 250001000006 more numbers, or 500023500006 with "
            "availability and precedence, but the file has 486");
  EXPECT_EQ(error("8 2 2 5", "-8 2 2 5"),
            "p.tim:1: the number of events must be a whole number from 1 to 500000, not \"-8\"");
  EXPECT_EQ(error("4 2\n1", "4 2\n2"),
            "p.tim:3: a student's attendance must be a whole number from 0 to 1, not \"2\"");
  EXPECT_EQ(error("-1 0", "-1 1"), "p.tim:27: event 1 cannot come before itself");
}

TEST(Tim, IgnoresALoneMinusOneWithAWarning) {
  const Sample sample = Sample(".tim").WithProblem("-1 0 0", "-1 0 -1");
  EXPECT_EQ(sample.Score(), kScore);
  EXPECT_EQ(
      sample.Warnings(),
      "p.tim:27: ignoring the -1 that puts event 1 after event 2, since it has no matching 1");
}

TEST(TimSolution, MustHaveOnePairForEachEvent) {
  EXPECT_EQ(Of2002("0 0\n").Score(),
            "s:1: the problem needs 2 pairs of a period and a room, but the file has 1");
  EXPECT_EQ(Of2002("0 0\n1").Score(), "s:2: the line ends before the room");
  EXPECT_EQ(Of2002("45 0\n1 1\n").Score(),
            "s:1: there is no period 45; they run from 0 to 44\n"
            "s:2: there is no room 1; they run from 0 to 0");
}

TEST(TimWriter, GivesBackTheNumbers) {
  const auto one_a_line = [](std::string text) {
    std::replace(text.begin() + text.find('\n'), text.end(), ' ', '\n');
    return text;
  };
  EXPECT_EQ(Sample(".tim").Converted(".tim"), one_a_line(Sample(".tim").problem));
  EXPECT_EQ(Sample(".tim").Under("hard_only").Converted(".tim"), Sample(".tim").Converted(".tim"));
  EXPECT_EQ(Of2002("").Converted(".tim"), Of2002("").problem);
}

TEST(Tim, SaysThatAFileOf2002MayBeOneOf2007CutShort) {
  Sample cut(".tim");
  cut.problem.resize(cut.problem.find("1 1 1 1 1 1 1 1 1 0"));
  EXPECT_EQ(cut.Warnings(),
            "p.tim:17: the file ends before availability and precedence, so it is either cut short "
            "or in the form of 2002; --formulation=ITC2002 says that it is whole");
  EXPECT_EQ(cut.Under("itc2002").Warnings(), "");
  EXPECT_EQ(cut.Under("itc2002").Score(), kScore);
  EXPECT_EQ(Sample(".tim").Under("itc2002").Score(),
            "p.tim:33: the file has availability and precedence, so it is not in the form of 2002");
}

}  // namespace
}  // namespace slotmend::competition
