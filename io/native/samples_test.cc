#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "io/timetable_file.h"
#include "strategies/methods.h"

namespace slotmend {
namespace {

TEST(SamplesTest, AreSolvedSavedAndReadBack) {
  const Scratch scratch;
  for (const char* sample : {"testdata/school", "testdata/exams"}) {
    SCOPED_TRACE(sample);
    const ProblemFile file = ReadProblem(sample).value();
    const auto instance = Instance::Create(file.problem).value();
    EXPECT_EQ(instance->warnings().ToStatus(), absl::OkStatus());
    const SolveResult result = Solve(*instance, FindMethod("default").value(),
                                     {.iterations = 2'000'000, .stop_when_feasible = true})
                                   .value();
    ASSERT_TRUE(result.seconds_to_feasible.has_value());
    for (const char* name : {"t.csv", "t.textproto", "t.json", "t.pb", "no_ending"}) {
      ASSERT_EQ(WriteTimetable(scratch.Path(name), file, result.timetable), absl::OkStatus());
      EXPECT_TRUE(ReadTimetable(scratch.Path(name), file, instance->problem()).value().timetable ==
                  result.timetable)
          << name;
    }
    EXPECT_EQ(WriteTimetable(scratch.Path("t.ics"), file, result.timetable), absl::OkStatus());
  }
}

}  // namespace
}  // namespace slotmend
