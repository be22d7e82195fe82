#include "engine/search/loop/broken_set.h"

#include <map>

#include "engine/search/loop/search_state.h"
#include "engine/search/policies/feasibility_guard.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

class BrokenSetTest : public testing::Test {
 protected:
  BrokenSetTest() {
    state_.JumpTo(
        TimetableFromText(tester_.instance().problem(), "A: Mon 1; B: Mon 1; C: Mon 1; D: Mon 1")
            .placements());
    broken_.Refresh();
  }

  // The share of draws, in percent, that each label gets.
  std::map<std::string, double> Shares(const Cost& prices, bool flat_soft) {
    constexpr int kDraws = 50'000;
    std::map<std::string, double> shares;
    for (int i = 0; i < kDraws; ++i) {
      shares[broken_.Draw(prices, flat_soft, random_)->constraint->label()] += 100.0 / kDraws;
    }
    return shares;
  }

  static std::string Line(const std::string& name, const std::string& weighing) {
    return "courses { name: '" + name + "' classes { lectures: 1 } } rules { label: '" + name +
           "' rule: 'class_period_unavailable' who { classes: '" + name + "' } " + weighing +
           " parameters { key: 'periods' value: 'Mon 1' } }";
  }

  const RuleTester tester_{"class_period_unavailable", "days { name: 'Mon' slot_count: 2 }" +
                                                           Line("A", "strength: SOFT weight: 2") +
                                                           Line("B", "strength: SOFT weight: 5") +
                                                           Line("C", "strength: SOFT weight: 8") +
                                                           Line("D", "")};
  SearchState state_{tester_.instance(), /*self_check=*/false};
  BrokenSet broken_{state_.timetable(), state_.ledger(), [](const Constraint&) { return true; }};
  Random random_{1};
};

TEST_F(BrokenSetTest, DrawsInProportionToWeight) {
  auto shares = Shares({85, 85, 1}, /*flat_soft=*/false);
  EXPECT_NEAR(shares["A"], 2, 0.5);
  EXPECT_NEAR(shares["B"], 5, 0.5);
  EXPECT_NEAR(shares["C"], 8, 0.5);
  EXPECT_NEAR(shares["D"], 85, 0.5);
}

TEST_F(BrokenSetTest, DrawsEvenlyDuringABurst) {
  auto shares = Shares({85, 85, 85}, /*flat_soft=*/true);
  for (const char* label : {"A", "B", "C", "D"}) EXPECT_NEAR(shares[label], 25, 1) << label;
}

TEST_F(BrokenSetTest, FollowsMovesAndBlamesTheLecture) {
  for (const LectureId lecture : {LectureId(0), LectureId(1), LectureId(3), LectureId(2)}) {
    const BrokenSet::Broken* drawn = broken_.Draw({1, 1, 1}, false, random_);
    ASSERT_NE(drawn, nullptr);
    ASSERT_EQ(drawn->culprits.size(), 1);
    EXPECT_EQ(state_.timetable()[drawn->culprits[0]].period, PeriodId(0));
    Move move;
    move.Add(tester_.instance().problem(), lecture, state_.timetable()[lecture],
             Placement::At(PeriodId(1), TeacherId(), RoomId()));
    state_.Commit(move);
    broken_.Update(move);
  }
  EXPECT_EQ(broken_.Draw({1, 1, 1}, false, random_), nullptr);
}

TEST_F(BrokenSetTest, TheBurstLedgerRaisesEachSoftWeight) {
  EXPECT_EQ(state_.cost(), (Cost{1, 0, 15}));
  EXPECT_EQ(state_.OpenBurstLedger(1000).cost(), (Cost{1, 0, 3015}));
}

TEST_F(BrokenSetTest, TheGuardRaisesThePriceOnceCoolAndThenGoesBack) {
  const Timetable lost = state_.timetable();
  state_.JumpTo(
      TimetableFromText(lost.problem(), "A: Mon 1; B: Mon 1; C: Mon 1; D: Mon 2").placements());
  state_.JumpTo(lost.placements());
  FeasibilityGuard guard(/*patience=*/0.01);
  Cost prices{10, 10, 1};
  EXPECT_FALSE(guard.Check(state_, Gate(0, /*temperature=*/5), 0.1, prices));
  EXPECT_TRUE(guard.Check(state_, Gate(0, 1), 0.2, prices));
  EXPECT_EQ(prices, (Cost{16, 16, 1}));
  EXPECT_FALSE(state_.cost().feasible());
  for (const double fraction : {0.3, 0.4, 0.5, 0.6, 0.7})
    guard.Check(state_, Gate(0, 1), fraction, prices);
  EXPECT_TRUE(state_.cost().feasible());
  EXPECT_TRUE(guard.has_returned());
}

TEST_F(BrokenSetTest, TheStateReturnsToItsBest) {
  const Timetable best =
      TimetableFromText(tester_.instance().problem(), "A: Mon 1; B: Mon 2; C: Mon 2; D: Mon 2");
  state_.JumpTo(best.placements());
  state_.JumpTo(
      TimetableFromText(tester_.instance().problem(), "A: Mon 2; B: Mon 1; C: Mon 2").placements());
  state_.ReturnToBest();
  EXPECT_EQ(state_.timetable(), best);
  EXPECT_EQ(state_.cost(), (Cost{0, 0, 2}));
}

}  // namespace
}  // namespace slotmend
