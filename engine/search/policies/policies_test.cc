// The acceptance policies other than annealing, told of costs by hand.
#include "engine/search/policies/acceptance.h"
#include "engine/solver_config.pb.h"
#include "google/protobuf/text_format.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

std::unique_ptr<Acceptance> Begun(const std::string& text, const PhaseProgress& progress,
                                  const CostScale& scale = {}) {
  proto::Phase phase;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &phase));
  std::unique_ptr<Acceptance> policy = MakeAcceptance(phase, scale);
  policy->Begin(progress);
  return policy;
}

int64_t LimitOf(const std::optional<Gate>& gate) {
  Random random(1);
  return gate.value().DrawLimit(random);
}

double LevelOf(const std::optional<Gate>& gate) { return gate.value().level().value(); }

TEST(Gate, AllowsARiseUpToItsLevelAndAlwaysATie) {
  Gate gate = Gate::UpTo(107.9);
  gate.Follow(100);
  EXPECT_EQ(LimitOf(gate), 7);
  gate.Follow(120);
  EXPECT_EQ(LimitOf(gate), 0);
}

TEST(Gate, NoLevelIsHighEnoughToPayAStrictPrice) {
  Gate gate = Gate::UpTo(1e18);
  gate.Follow(0);
  EXPECT_LT(LimitOf(gate), Ledger::kStrictPrice);
}

TEST(Threshold, FallsGeometricallyAndLeavesNothingToChance) {
  const auto policy = Begun("threshold { start_temperature: 90 end_temperature: 1 }", {});
  EXPECT_EQ(LimitOf(policy->Next({0})), 90);
  EXPECT_EQ(LimitOf(policy->Next({0.5})), 9);
  EXPECT_EQ(policy->Next({0.5})->temperature(), 0);
}

TEST(HillClimbing, TakesTiesAndEndsWhenIdle) {
  const auto policy = Begun("hill_climbing { idle_iterations: 100 }", {.cost = 50});
  EXPECT_EQ(LimitOf(policy->Next({.iterations = 99, .cost = 50})), 0);
  EXPECT_TRUE(policy->Next({.iterations = 120, .cost = 49}));
  EXPECT_TRUE(policy->Next({.iterations = 219, .cost = 49}));
  EXPECT_FALSE(policy->Next({.iterations = 220, .cost = 49}));
}

TEST(Deluge, FallsEvenlyFromTheFirstCostToTheWantedOne) {
  const auto policy = Begun("deluge { wanted_cost: 0 share_of_climb: 1 }", {.cost = 1000});
  EXPECT_DOUBLE_EQ(LevelOf(policy->Next({.fraction = 0, .cost = 1000})), 1000);
  EXPECT_DOUBLE_EQ(LevelOf(policy->Next({.fraction = 0.75, .cost = 300})), 250);
}

TEST(Deluge, ClimbsToEstimateACost) {
  const auto policy =
      Begun("deluge { climb_idle_iterations: 10 share_of_climb: 0.5 }", {.cost = 1000});
  EXPECT_FALSE(policy->Next({.fraction = 0.01, .iterations = 10, .cost = 400})->level());
  EXPECT_DOUBLE_EQ(LevelOf(policy->Next({.fraction = 0.02, .iterations = 20, .cost = 400})), 1000);
  EXPECT_DOUBLE_EQ(LevelOf(policy->Next({.fraction = 0.51, .cost = 600})), (1000 + 200) / 2.0);
}

TEST(Deluge, EndsOnceTheLevelHasOutrunTheCost) {
  const auto policy = Begun("deluge { wanted_cost: 0 patience: 0.1 }", {.cost = 100});
  EXPECT_TRUE(policy->Next({.fraction = 0.3, .cost = 60}));
  EXPECT_TRUE(policy->Next({.fraction = 0.39, .cost = 60}));
  EXPECT_TRUE(policy->Next({.fraction = 0.48, .cost = 60}));
  EXPECT_TRUE(policy->Next({.fraction = 0.55, .cost = 59}));
  EXPECT_FALSE(policy->Next({.fraction = 0.66, .cost = 59}));
}

TEST(OscillatingDeluge, WidensAfterEachFallAndNarrowsAfterANewBest) {
  const auto policy = Begun("oscillating_deluge { upper: 2 lower: 0.5 fall: 0.5 }", {.lowest = 80});
  std::vector<double> levels(10);
  for (int i = 0; i < 10; ++i) {
    levels[i] = LevelOf(policy->Next({.iterations = i, .lowest = 80}));
  }
  EXPECT_EQ(levels, (std::vector<double>{160, 80, 40, 320, 160, 80, 40, 20, 640, 320}));
  EXPECT_EQ(LevelOf(policy->Next({.iterations = 12, .lowest = 70, .improvements = 1})), 40);
  EXPECT_EQ(LevelOf(policy->Next({.iterations = 13, .lowest = 70, .improvements = 1})), 4 * 70);
}

TEST(OscillatingDeluge, MayEndAfterOneFallAndBeginTheNextRoundWider) {
  const auto policy = Begun(
      "oscillating_deluge { upper: 2 lower: 0.5 fall: 0.5 ends_at_lower: true }", {.lowest = 80});
  EXPECT_FALSE(policy->Next({.iterations = 3, .lowest = 80}));
  policy->Begin({.lowest = 80});
  EXPECT_EQ(LevelOf(policy->Next({.lowest = 80})), 320);
}

constexpr char kReheating[] =
    "reheating { start_temperature: 64 cooling_rate: 0.5 step_factor: 5 idle_steps: 2 "
    "reheat_steps: 3 ";

TEST(Reheating, CoolsInStepsWhileItGainsAndThenWarmsUp) {
  const auto policy = Begun(std::string(kReheating) + "}", {}, {.placements = 400});
  std::vector<double> temperatures;
  for (const int64_t cost : {10, 90, 80, 70, 70, 70, 90}) {
    const PhaseProgress progress = {.iterations = 2000 * std::ssize(temperatures), .cost = cost};
    temperatures.push_back(policy->Next(progress).value().temperature());
  }
  EXPECT_EQ(temperatures, (std::vector<double>{64, 32, 16, 8, 4, 2 * 8, 8}));
}

TEST(Reheating, MayEndAndGoOnFromThereInTheNextRound) {
  const auto policy =
      Begun(std::string(kReheating) + "ends_at_reheat: true }", {}, {.placements = 400});
  EXPECT_EQ(policy->Next({.iterations = 2000, .cost = 9})->temperature(), 32);
  EXPECT_FALSE(policy->Next({.iterations = 10'000, .cost = 9}));
  policy->Begin({});
  EXPECT_EQ(policy->Next({})->temperature(), 16);
}

}  // namespace
}  // namespace slotmend
