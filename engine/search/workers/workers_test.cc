#include <cmath>

#include "engine/search/workers/reach.h"
#include "engine/search/workers/share.h"
#include "engine/search/workers/stall.h"
#include "engine/search/workers/strictness.h"
#include "engine/search/workers/thermometer.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

TEST(Share, RisesWithGainsUpToACeilingThatCoolingSets) {
  Share share(/*ceiling=*/0.25, /*in_the_lead=*/0.1);
  for (int i = 0; i < 20; ++i) share.AfterTurn(/*gained=*/false, /*leads=*/true);
  EXPECT_EQ(share.value(), 0.1);
  for (int i = 0; i < 20; ++i) share.AfterTurn(/*gained=*/false, /*leads=*/false);
  EXPECT_EQ(share.value(), Share::kLeast);
  for (int i = 0; i < 20; ++i) share.AfterTurn(/*gained=*/true, /*leads=*/true);
  EXPECT_EQ(share.value(), 0.25);
  share.AfterCooling(/*gains_last=*/true);
  share.AfterTurn(/*gained=*/true, /*leads=*/true);
  EXPECT_EQ(share.value(), 0.5);
  share.AfterCooling(/*gains_last=*/false);
  EXPECT_EQ(share.value(), 0.25);
}

TEST(Reach, FavoursABoundThatRisesAndIsNear) {
  Reach reach(/*unit=*/0.01);
  EXPECT_GT(reach.Share(0.5, 50, /*is_light=*/true), reach.Share(0.5, 50, /*is_light=*/false));
  EXPECT_EQ(reach.Share(100, 50, true), Reach::kLeastShare);
  for (int bound = 1; bound <= 10; ++bound) EXPECT_TRUE(reach.Note(0.1 * bound, bound));
  EXPECT_FALSE(reach.Note(1, 10));
  EXPECT_EQ(reach.Share(1, 30, true), Reach::kMostShare);
  EXPECT_EQ(reach.Share(1, 3000, true), Reach::kLeastShare);
  EXPECT_EQ(reach.Share(9, 30, true), Reach::kLeastShare);
}

TEST(Stall, TakesEightTimesTheLastGainAndFarMoreWhileInfeasible) {
  Stall stall(/*unit=*/0.01);
  stall.NoteGain(2);
  stall.NoteFruitless(15);
  EXPECT_FALSE(stall.IsReached(/*is_feasible=*/true));
  stall.NoteFruitless(1);
  EXPECT_TRUE(stall.IsReached(/*is_feasible=*/true));
  EXPECT_FALSE(stall.IsReached(/*is_feasible=*/false));
  stall.NoteGain(18);
  EXPECT_FALSE(stall.IsReached(/*is_feasible=*/true));
}

TEST(Strictness, KeepsTheLooseWayOnlyWhileItDoesAsWell) {
  const auto after_rematch = [](std::optional<int64_t> loose) {
    Strictness strictness(/*tolerance=*/1.05);
    for (const int cost : {300, 200, 100}) {
      EXPECT_FALSE(strictness.is_loose());
      strictness.Note(cost);
    }
    EXPECT_TRUE(strictness.is_rematch() && strictness.is_loose());
    strictness.Note(loose);
    return strictness;
  };
  EXPECT_FALSE(after_rematch(106).is_loose());
  EXPECT_FALSE(after_rematch(std::nullopt).is_loose());
  Strictness strictness = after_rematch(104);
  EXPECT_TRUE(strictness.is_loose());
  strictness.Note(std::nullopt);
  EXPECT_FALSE(strictness.is_loose());
}

TEST(Thermometer, FindsWhereTheCostFallsAndTheLecturesStillMove) {
  std::vector<Thermometer::Reading> readings = {{16, 110, 0.4}, {8, 900, 0.9}, {4, 500, 0.7},
                                                {2, 300, 0.6},  {1, 105, 0.2}, {0.5, 100, 0}};
  EXPECT_EQ(MeltingPoint(readings, /*hot_cost=*/1000), 4);
  EXPECT_EQ(FreezingPoint(readings, /*hot_cost=*/1000), 1);
  EXPECT_TRUE(HasMelted(readings));
  for (Thermometer::Reading& reading : readings) reading.mobility /= 4;
  EXPECT_GT(MeltingPoint(readings, /*hot_cost=*/1000), 16);
  EXPECT_FALSE(HasMelted(readings));
}

TEST(Thermometer, DoesNotCountLecturesOfOneClassThatChangePlaces) {
  const Problem problem = ProblemFromText(
      "days { name: 'Mon' slot_count: 5 } courses { name: 'A' classes { lectures: 4 } }");
  Timetable timetable = TimetableFromText(problem, "A: Mon 1, Mon 2, Mon 3, Mon 4");
  Thermometer thermometer(timetable);
  timetable = TimetableFromText(problem, "A: Mon 2, Mon 1, Mon 3, Mon 5");
  thermometer.Note(/*fraction=*/0.5, /*temperature=*/2, /*cost=*/7);
  ASSERT_EQ(thermometer.readings().size(), 1);
  EXPECT_EQ(thermometer.readings()[0].mobility, 0.25);
}

}  // namespace
}  // namespace slotmend
