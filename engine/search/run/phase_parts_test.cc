// The parts that choose, order, open and weigh phases.
#include "engine/search/loop/standing.h"
#include "engine/search/moves/openings.h"
#include "engine/search/policies/rule_weights.h"
#include "engine/search/run/phase_plan.h"
#include "engine/testing/rule_tester.h"
#include "google/protobuf/text_format.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"

namespace slotmend {
namespace {

proto::SolverConfig ConfigOf(const std::string& text) {
  proto::SolverConfig config;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &config));
  return config;
}

constexpr char kEvents[] = R"pb(
  days { name: "Mon" slot_count: 3 }
  groups { name: "9A" students: 20 }
  rooms { name: "Lab" features: "sink" }
  rooms { name: "R1" }
  courses {
    name: "Art"
    classes { groups: "9A" lectures: 1 features: "sink" }
  }
  courses {
    name: "Biology"
    classes { groups: "9A" lectures: 1 features: "sink" }
  }
  courses {
    name: "Cooking"
    classes { lectures: 1 features: "sink" }
  }
)pb";
constexpr char kOrder[] =
    "rules { rule: 'ordered' parameters { key: 'classes' value: 'Art, Biology' } }";
constexpr char kWish[] =
    "rules { rule: 'class_period_unavailable' strength: SOFT parameters { key: 'periods' value: "
    "'Mon 3' } }";

TEST(ConfigFor, AddsThePhasesOfTheFirstVariantThatFits) {
  const proto::SolverConfig config = ConfigOf(R"pb(
    phases { name: "all" }
    variants {
      when { shared_rooms: true }
      phases { name: "shared" }
    }
    variants {
      when { one_lecture_a_class: false }
      phases { name: "several" }
    }
    variants {
      when { orders: true }
      phases { name: "orders" }
    }
    variants {
      when { soft_rules: false most_lectures: 3 }
      phases { name: "small" }
    }
    variants { phases { name: "other" } })pb");
  const auto phases_with = [&](const std::string& more) {
    const RuleTester tester("lecture_placed", kEvents + more);
    std::string names;
    const proto::SolverConfig plan = ConfigFor(config, tester.instance());
    for (const proto::Phase& phase : plan.phases()) names += phase.name() + ";";
    return names;
  };
  EXPECT_EQ(phases_with(""), "all;small;");
  EXPECT_EQ(phases_with("rooms { name: 'Hall' seats: 9 shared: true }"), "all;shared;");
  EXPECT_EQ(phases_with("courses { name: 'PE' classes { lectures: 2 } }"), "all;several;");
  EXPECT_EQ(phases_with("courses { name: 'PE' classes { lectures: 1 } }"), "all;other;");
  EXPECT_EQ(phases_with(kOrder), "all;orders;");
  EXPECT_EQ(phases_with(kWish), "all;other;");
}

TEST(ConfigFor, OnlyAPhaseThatDoesNotFitKeepsItsCondition) {
  const proto::SolverConfig config = ConfigOf(R"pb(
    phases { name: "all" }
    phases {
      name: "taught"
      when { teachers: true }
    }
    phases {
      name: "short"
      when { long_lectures: false }
    })pb");
  const auto left_out_with = [&](const std::string& more) {
    const RuleTester tester("lecture_placed", kEvents + more);
    std::string names;
    const proto::SolverConfig plan = ConfigFor(config, tester.instance());
    for (const proto::Phase& phase : plan.phases()) names += phase.has_when() ? phase.name() : "";
    return names;
  };
  EXPECT_EQ(left_out_with(""), "taught");
  EXPECT_EQ(left_out_with("teachers { name: 'Ann' } "
                          "courses { name: 'PE' teachers: 'Ann' classes { long_lectures: 2 } }"),
            "short");
}

TEST(ConfigFor, APhaseCarriesOnWithWhatItDoesNotSetItself) {
  const RuleTester tester("lecture_placed", kEvents);
  const proto::SolverConfig plan = ConfigFor(ConfigOf(R"pb(
                                               phases {
                                                 moves { candidates: 5 }
                                                 weights { hard: 1 }
                                               }
                                               phases {
                                                 carries_on: true
                                                 weights { hard: 2 }
                                               }
                                               phases { carries_on: true }
                                               phases {})pb"),
                                             tester.instance());
  EXPECT_EQ(plan.phases(2).moves().candidates(), 5);
  EXPECT_EQ(plan.phases(2).weights().hard(), 2);
  EXPECT_FALSE(plan.phases(3).has_moves());
}

// The first twelve phases to run, if each takes so many iterations.
std::string OrderOf(const std::string& text, int iterations) {
  const proto::SolverConfig config = ConfigOf(text);
  PhaseOrder order(config);
  std::string names;
  for (int i = 0; i < config.phases_size() && names.size() < 12;
       i = order.After(i, iterations * std::ssize(names))) {
    names += config.phases(i).name();
  }
  return names;
}

TEST(PhaseOrder, CyclesRunTheirRoundsAndMayNest) {
  EXPECT_EQ(OrderOf(R"pb(phases { name: "a" }
                         phases {
                           name: "b"
                           cycle { from: "b" rounds: 3 }
                         }
                         phases {
                           name: "c"
                           cycle { from: "a" rounds: 2 }
                         }
                         phases { name: "d" })pb",
                    1),
            "abbbcabbbcd");
}

TEST(PhaseOrder, AnEndlessCycleEndsOnlyIfItHasNothingToDo) {
  constexpr char kEndless[] = "phases { name: 'a' } phases { name: 'b' cycle { from: 'a' } }";
  EXPECT_EQ(OrderOf(kEndless, 1), "abababababab");
  EXPECT_EQ(OrderOf(kEndless, 0), "abab");
}

TEST(AssignFirstFit, OneDrawMayLeaveALectureOutAndRedrawingDoesNot) {
  const RuleTester tester("lecture_placed", kEvents);
  const auto times_complete = [&](bool redraw) {
    int times = 0;
    for (int seed = 0; seed < 900; ++seed) {
      SearchState state(tester.instance(), /*self_check=*/false);
      Draft draft(state.timetable(), tester.instance().domains());
      Random random(seed);
      AssignFirstFit(state, redraw, draft, random);
      times += state.unplaced() == 0;
    }
    return times;
  };
  // All three need the lab, so they must draw three periods: 3! in 27.
  EXPECT_NEAR(times_complete(false), 200, 40);
  EXPECT_EQ(times_complete(true), 900);
}

TEST(UnplaceAll, LeavesNothingPlacedButKeepsTheBest) {
  const RuleTester tester("lecture_placed", kEvents);
  SearchState state(tester.instance(), /*self_check=*/true);
  state.JumpTo(
      TimetableFromText(tester.instance().problem(), "Art: Mon 1 in Lab; Biology: Mon 2 in Lab")
          .placements());
  UnplaceAll(state);
  EXPECT_EQ(state.unplaced(), 3);
  EXPECT_EQ(state.best().cost(), (Cost{.hard = 1}));
}

class RuleWeightsTest : public testing::Test {
 protected:
  void Begin(int phase) {
    weights.Begin(config.phases(phase).weights(), kPrices);
    state.ledger().SetPrices(kPrices);
  }
  void Show(const std::string& text) {
    state.JumpTo(TimetableFromText(tester.instance().problem(), text).placements());
  }
  int64_t Paid() { return state.ledger().Tradable(); }

  static constexpr Cost kPrices = {100, 100, 1};
  const RuleTester tester{"lecture_placed", std::string(kEvents) + kOrder + kWish};
  const proto::SolverConfig config = ConfigOf(R"pb(
    phases { weights { rules { rule: "lecture_placed" weight: 1 rise: 2 rise_iterations: 10 } } }
    phases {}
    phases {
      weights {
        rules { rise: 5 rise_iterations: 10 }
        rules { rule: "ordered" weight: 3 in_students: true }
      }
    })pb");
  SearchState state{tester.instance(), /*self_check=*/false,
                    [&](const Constraint& rule) { return IsWeighedApart(rule, config); }};
  RuleWeights weights{state.ledger()};
};

TEST_F(RuleWeightsTest, RiseOnlyWhileARuleStaysBrokenAndGetsNoBetter) {
  Begin(0);
  EXPECT_EQ(Paid(), 3 * 1);
  EXPECT_FALSE(weights.RiseIfDue(9));
  EXPECT_TRUE(weights.RiseIfDue(10));
  EXPECT_EQ(Paid(), 3 * 3);
  Show("Art: Mon 1 in Lab");
  EXPECT_FALSE(weights.RiseIfDue(20));
  EXPECT_TRUE(weights.RiseIfDue(40));
  EXPECT_EQ(Paid(), 2 * 7);
  Show("Art: Mon 1 in Lab; Biology: Mon 2 in Lab; Cooking: Mon 3 in Lab");
  EXPECT_FALSE(weights.RiseIfDue(50));
  EXPECT_FALSE(weights.RiseIfDue(60));
}

TEST_F(RuleWeightsTest, HoldOnlyInTheirPhaseButKeepWhatHasRisen) {
  Begin(0);
  weights.RiseIfDue(10);
  Begin(1);
  EXPECT_EQ(Paid(), 3 * 100);
  Begin(0);
  EXPECT_EQ(Paid(), 3 * 3);
}

TEST_F(RuleWeightsTest, AnEntryWithoutANameIsForEachOtherHardRule) {
  Show("Art: Mon 3 in Lab; Biology: Mon 2 in Lab");
  Begin(2);
  EXPECT_EQ(Paid(), 100 + 3 * 20 + 1);
  weights.RiseIfDue(10);
  EXPECT_EQ(Paid(), 105 + 3 * 20 + 1);
}

TEST_F(RuleWeightsTest, APolicyHearsOfTheLowestCostUntilPricesChange) {
  Show("Art: Mon 1 in Lab");
  Begin(0);
  Standing standing(state);
  EXPECT_EQ(standing.At(0, 0).lowest, 2);
  Show("Art: Mon 3 in Lab");
  EXPECT_EQ(standing.At(0, 0).cost, 3);
  EXPECT_EQ(standing.At(0, 0).lowest, 2);
  weights.RiseIfDue(10);
  standing.ForgetLowest();
  EXPECT_EQ(standing.At(0, 0).lowest, 2 * 3 + 1);
}

}  // namespace
}  // namespace slotmend
