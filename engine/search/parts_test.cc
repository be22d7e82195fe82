// The parts of the loop that need no problem.
#include <cmath>

#include "engine/search/policies/acceptance.h"
#include "engine/search/policies/give_up.h"
#include "engine/search/policies/oscillation.h"
#include "engine/search/policies/restart.h"
#include "engine/search/policies/tabu_list.h"
#include "engine/solver_config.pb.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(TabuList, ForbidsAMoveUntilItExpires) {
  TabuList list(50);
  list.Add(7, 100);
  EXPECT_TRUE(list.Contains(7, 150));
  EXPECT_FALSE(list.Contains(7, 151));
  EXPECT_FALSE(list.Contains(8, 100));
}

TEST(TabuList, AMoveAddedAgainLastsLonger) {
  TabuList list(10);
  list.Add(7, 0);
  list.Add(7, 8);
  list.Add(9, 12);  // Drops the first entry.
  EXPECT_TRUE(list.Contains(7, 18));
  EXPECT_FALSE(list.Contains(7, 19));
}

TEST(TabuList, HoldsNothingWhenOffOrCleared) {
  TabuList off(0);
  off.Add(7, 0);
  EXPECT_FALSE(off.Contains(7, 0));
  TabuList cleared(10);
  cleared.Add(7, 0);
  cleared.Clear();
  EXPECT_FALSE(cleared.Contains(7, 1));
}

TEST(Oscillation, BurstsFromFeasibilityAndThenPauses) {
  Oscillation oscillation(/*on_iterations=*/2, /*off_iterations=*/3);
  const std::string feasible = "--f-ffff---f";
  std::string bursts;
  for (size_t i = 0; i < feasible.size(); ++i) {
    bursts += oscillation.InBurst(std::ssize(bursts), feasible[i] == 'f') ? 'B' : '-';
  }
  EXPECT_EQ(bursts, "--BB---BB---");
}

TEST(Restart, WaitsAnewAfterAnImprovementAndAfterARestart) {
  Restart restart(/*idle_iterations=*/3);
  std::vector<int> due;
  for (int iteration = 1; iteration <= 14; ++iteration) {
    if (restart.IsDue(iteration, /*improvements=*/iteration >= 2 ? 1 : 0)) due.push_back(iteration);
  }
  EXPECT_EQ(due, (std::vector{6, 10, 14}));
}

TEST(GiveUp, OnlyWhenFarAndHardlyGaining) {
  GiveUp stalled(/*first_iterations=*/10, /*least_gain=*/0.2, /*near=*/5);
  EXPECT_FALSE(stalled.IsDue(10, 100));
  EXPECT_FALSE(stalled.IsDue(20, 70));
  EXPECT_FALSE(stalled.IsDue(39, 65));
  EXPECT_TRUE(stalled.IsDue(40, 65));
  GiveUp near(10, 0.2, 5);
  EXPECT_FALSE(near.IsDue(10, 5));
  EXPECT_FALSE(near.IsDue(20, 5));
}

TEST(Annealing, CoolsGeometricallyBetweenDerivedTemperatures) {
  proto::Phase phase;
  phase.mutable_annealing()->set_start_factor(2);
  phase.mutable_annealing()->set_end_factor(0.5);
  const auto acceptance = MakeAcceptance(phase, {.smallest = 2, .typical = 50});
  EXPECT_DOUBLE_EQ(acceptance->Next({0})->temperature(), 100);
  EXPECT_DOUBLE_EQ(acceptance->Next({0.5})->temperature(), 10);
  EXPECT_DOUBLE_EQ(acceptance->Next({1})->temperature(), 1);
}

TEST(Annealing, SpendsItsTimeWhereATrialWasStillGaining) {
  CoolingTrace trace;
  trace.Note(50, 900);
  trace.Note(12.5, 105);
  trace.Note(2, 100);
  EXPECT_DOUBLE_EQ(trace.FrozenBelow(), 10);

  proto::Phase phase;
  phase.mutable_annealing()->set_start_temperature(1000);
  phase.mutable_annealing()->set_end_temperature(0.1);
  phase.mutable_annealing()->set_frozen_share(0.2);
  phase.mutable_annealing()->set_fluid_range(4);
  const auto acceptance = MakeAcceptance(phase, {.frozen_below = 10});
  EXPECT_NEAR(acceptance->Next({0})->temperature(), 40, 1e-9);
  EXPECT_NEAR(acceptance->Next({0.8})->temperature(), 10, 1e-9);
  EXPECT_NEAR(acceptance->Next({0.9})->temperature(), 1, 1e-9);
}

TEST(Gate, AcceptsARiseWithTheProbabilityOfAnnealing) {
  constexpr int kDraws = 400'000;
  const Gate gate(0, /*temperature=*/2);
  for (const int rise : {1, 4, 16}) {
    Random random(1);
    int accepted = 0;
    for (int i = 0; i < kDraws; ++i) accepted += rise <= gate.DrawLimit(random);
    const double expected = kDraws * std::exp(-rise / 2.0);
    EXPECT_NEAR(accepted, expected, 4 * std::sqrt(expected)) << rise;
  }
}

}  // namespace
}  // namespace slotmend
