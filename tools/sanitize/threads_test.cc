// All that the threads of a search share, for the thread sanitizer to watch.
#include <thread>

#include "engine/assessment.h"
#include "engine/solve.h"
#include "gtest/gtest.h"
#include "strategies/methods.h"
#include "tools/generate/generate.h"

namespace slotmend {
namespace {

std::unique_ptr<Instance> University() {
  return Instance::Create(GenerateUniversity({50, 110, 18}, 1, 1).problem).value();
}

std::unique_ptr<Instance> School() {
  return Instance::Create(GenerateSchool(kLeastSchoolStudents, 1).problem).value();
}

void ExpectSoundSearch(const Instance& instance, const std::string& method) {
  SCOPED_TRACE(method);
  const SolveResult result =
      Solve(instance, FindMethod(method).value(), {.iterations = 3000, .threads = 3}).value();
  EXPECT_LT(result.cost, Recount(instance, Timetable(instance.problem())));
  ASSERT_FALSE(result.history.empty());
  EXPECT_LE(result.history.back().cost, result.history.front().cost);
}

TEST(Threads, ShareEveryMethod) {
  const std::unique_ptr<Instance> university = University();
  for (const std::string& method : MethodNames()) ExpectSoundSearch(*university, method);
}

TEST(Threads, ShareTheRulesOfASchool) { ExpectSoundSearch(*School(), "default"); }

TEST(Threads, AreWatchedAndCancelledFromOutside) {
  const std::unique_ptr<Instance> school = School();
  std::atomic<bool> cancel = false;
  std::vector<Cost> seen;
  SolveOptions options = {.iterations = int64_t{1} << 40, .threads = 3, .cancel = &cancel};
  options.on_progress = [&](const Progress& progress) {
    seen.push_back(Recount(*school, progress.best_timetable()));
    cancel = seen.size() >= 5;
  };
  const SolveResult result = Solve(*school, FindMethod("default").value(), options).value();
  ASSERT_FALSE(seen.empty());
  EXPECT_LE(result.cost, seen.front());
}

TEST(Threads, RunTwoSearchesOnOneInstance) {
  const std::unique_ptr<Instance> university = University();
  const auto search = [&] {
    return Solve(*university, FindMethod("default").value(), {.iterations = 3000}).value().cost;
  };
  Cost other;
  std::thread beside([&] { other = search(); });
  const Cost own = search();
  beside.join();
  EXPECT_EQ(own, other);
}

}  // namespace
}  // namespace slotmend
