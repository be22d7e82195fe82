// SAT neighbourhoods against exhaustive search, on tiny problems under each rule.
#include "engine/assessment.h"
#include "engine/exact/encoding/encoding.h"
#include "engine/exact/neighbourhood_search.h"
#include "gtest/gtest.h"
#include "tools/oracle/census.h"
#include "tools/oracle/problems.h"

namespace slotmend::oracle {
namespace {

// Empty if there are too many timetables, or the formula does not say all.
std::optional<int64_t> ReachableOptimum(const Instance& instance) {
  const Premises premises = PremisesOf(instance);
  Encoding encoding(instance, {.premises = premises}, NeverStop);
  if (!premises.all_placed || !premises.qualified_teachers || !encoding.Build() ||
      !encoding.omissions().empty())
    return std::nullopt;
  std::optional<int64_t> least;
  const bool is_complete = TakeCensus(instance, {.most_steps = 15'000}, [&](const Timetable& each) {
    least = std::min(Recount(instance, each).soft, least.value_or(INT64_MAX));
    return true;
  });
  return is_complete ? least : std::nullopt;
}

// The neighbourhoods soon hold all the lectures.
TEST(Neighbourhoods, ReachTheOptimumUnderEachRule) {
  Random random(1);
  for (const RuleInfo* rule : RegisteredRules()) {
    DrawnProblem drawn;
    std::optional<int64_t> optimum;
    while (!optimum) {
      drawn = DrawProblem(Size::kTiny, *rule, /*plant=*/true, random);
      optimum = ReachableOptimum(*drawn.instance);
    }
    SCOPED_TRACE(drawn.source.ShortDebugString());
    const Instance& instance = *drawn.instance;
    NeighbourhoodSearch search(instance, kUsualMemory, random);
    Timetable timetable(instance.problem());
    const Cost best = {.soft = *optimum};
    for (int step = 0; step < 300 && Recount(instance, timetable) != best; ++step) {
      const std::optional<Timetable> next = search.Step(timetable, 1'000'000, NeverStop);
      if (!next) continue;
      ASSERT_LE(Recount(instance, *next), Recount(instance, timetable));
      timetable = *next;
    }
    EXPECT_EQ(Recount(instance, timetable), best);
  }
}

}  // namespace
}  // namespace slotmend::oracle
