// Every back end and relaxation against exhaustive search, on tiny problems under each rule.
#include "engine/assessment.h"
#include "engine/exact/mip/mip_solver.h"
#include "engine/exact/neighbourhood_search.h"
#include "engine/exact/prover.h"
#include "engine/exact/two_stage.h"
#include "engine/testing/random_tiny_problem.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

bool IsExact(const Instance& instance) {
  Encoding encoding(instance, {.premises = PremisesOf(instance)}, NeverStop);
  return encoding.Build() && encoding.omissions().empty();
}

void CheckProver(const Instance& instance, std::optional<int64_t> optimum) {
  Prover prover(instance, kUsualMemory, 1);
  Prover::Status status = Prover::Status::kStopped;
  // It is stopped again and again, ever later, and its bound must hold at each point.
  for (int patience = 1;
       status == Prover::Status::kStopped || status == Prover::Status::kRelaxationSolved;
       patience += 1 + patience / 2) {
    int calls = 0;
    status = prover.Run([&](int64_t) { return ++calls > patience; });
    ASSERT_LE(prover.bound(), optimum.value_or(prover.bound()));
  }
  ASSERT_TRUE(!optimum || status == Prover::Status::kFinished);
  if (!IsExact(instance)) return;
  ASSERT_EQ(status == Prover::Status::kInfeasible, !optimum);
  if (!optimum) return;
  EXPECT_EQ(prover.bound(), *optimum);
  EXPECT_EQ(Recount(instance, prover.timetable().value()), Cost{.soft = *optimum});
}

void CheckCbc(const Instance& instance, std::optional<int64_t> optimum) {
  Encoding encoding(instance, {.premises = PremisesOf(instance)}, NeverStop);
  ASSERT_TRUE(encoding.Build());
  const MipResult result = SolveMip(encoding.formula(), {}, NeverStop);
  ASSERT_TRUE(result.finished);
  ASSERT_LE(result.bound, optimum.value_or(result.bound));
  if (!encoding.omissions().empty()) return;
  ASSERT_EQ(result.best.has_value(), optimum.has_value());
  if (!optimum) return;
  EXPECT_EQ(result.bound, *optimum);
  EXPECT_EQ(Recount(instance, encoding.Read(*result.best)), Cost{.soft = *optimum});
}

// The neighbourhoods soon hold all four lectures.
void CheckNeighbourhoods(const Instance& instance, int64_t optimum, Random& random) {
  if (!PremisesOf(instance).all_placed || !IsExact(instance)) return;
  NeighbourhoodSearch search(instance, kUsualMemory, random);
  Timetable timetable(instance.problem());
  for (int step = 0; step < 200 && Recount(instance, timetable) != Cost{.soft = optimum}; ++step) {
    const std::optional<Timetable> next = search.Step(timetable, 1'000'000, NeverStop);
    if (!next) continue;
    ASSERT_LE(Recount(instance, *next), Recount(instance, timetable));
    timetable = *next;
  }
  EXPECT_EQ(Recount(instance, timetable), Cost{.soft = optimum});
}

class UnderEachRule : public testing::TestWithParam<int> {};

TEST_P(UnderEachRule, AgreesWithExhaustiveSearch) {
  int feasible = 0;
  for (int seed = 0; seed < 5 || (feasible == 0 && seed < 30); ++seed) {
    SCOPED_TRACE(seed);
    Random random(1000 * GetParam() + seed);
    const std::unique_ptr<Instance> instance =
        DrawTinyInstance(*RegisteredRules()[GetParam()], random);
    const std::optional<int64_t> optimum = LeastSoftCost(*instance);
    CheckProver(*instance, optimum);
    if (seed < 2) CheckCbc(*instance, optimum);
    if (!optimum) continue;
    CheckNeighbourhoods(*instance, *optimum, random);
    SplitBound split(*instance, {.premises = PremisesOf(*instance), .detail = Detail::kPeriods}, 2);
    split.Run(1'000'000, NeverStop);
    EXPECT_LE(split.bound(), *optimum);
    if (feasible++ != 0) continue;
    const TwoStageOptions options = {
        .stop = NeverStop, .stop_periods = NeverStop, .on_timetable = [](const Timetable&) {}};
    EXPECT_LE(SolveInTwoStages(*instance, options).lower_bound, *optimum);
  }
  EXPECT_GT(feasible, 0);
}

INSTANTIATE_TEST_SUITE_P(, UnderEachRule,
                         testing::Range(0, static_cast<int>(RegisteredRules().size())),
                         [](const auto& test) { return RegisteredRules()[test.param]->name; });

}  // namespace
}  // namespace slotmend
