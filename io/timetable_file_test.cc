#include "io/timetable_file.h"

#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "model/compile_problem.h"

namespace slotmend {
namespace {

TEST(TimetableFile, IsInTheProblemsFormatUnlessTheEndingSuitsAnyProblem) {
  const Scratch folder;
  const ProblemFile file = ReadProblem("testdata/tiny.ctt").value();
  Mistakes none;
  const Problem problem = CompileProblem(file.problem, none).value();
  const TimetableFile read = ReadTimetable("testdata/tiny.ctt.sol", file, problem).value();
  for (const char* name : {"plain", "a.out", "a.tim"}) {
    ASSERT_TRUE(WriteTimetable(folder.Path(name), file, read.timetable).ok());
    EXPECT_EQ(Contents(folder.Path(name)), Contents("testdata/tiny.ctt.sol"));
  }
  EXPECT_EQ(folder.Short(WriteTimetable(folder.Path("a.out"), ProblemFile(), read.timetable)),
            "a.out: a timetable cannot be written to this kind of file");
}

}  // namespace
}  // namespace slotmend
