// Methods as a user would put them together, or pick them.
#include "engine/search/run/phase_plan.h"
#include "engine/solve.h"
#include "engine/testing/rule_tester.h"
#include "google/protobuf/text_format.h"
#include "gtest/gtest.h"
#include "model/testing/from_text.h"
#include "strategies/methods.h"

namespace slotmend {
namespace {

proto::SolverConfig Parsed(const std::string& text) {
  proto::SolverConfig config;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &config)) << text;
  return config;
}

std::string MistakesInConfig(const std::string& text) {
  Mistakes mistakes;
  CheckConfig(Parsed(text), mistakes);
  return std::string(mistakes.ToStatus().message());
}

// Eight lessons and six periods that cost nothing: the best timetable costs 2.
constexpr char kSchool[] = R"pb(
  days { name: "Mon" slot_count: 6 }
  days { name: "Tue" slot_count: 6 }
  groups { name: "9A" }
  rooms { name: "R1" }
  rooms { name: "R2" }
  courses {
    name: "Maths"
    classes { groups: "9A" lectures: 7 }
  }
  courses {
    name: "Art"
    classes { groups: "9A" lectures: 1 }
  }
  rules {
    rule: "class_period_unavailable"
    strength: SOFT
    parameters { key: "periods" value: "Tue" }
  }
  rules { rule: "class_room_stability" strength: SOFT }
)pb";

constexpr char kForwardSearch[] = R"pb(
  phases {
    until: ALL_PLACED
    moves {
      trusted: "forward_search"
      free { strategy: "forward_search" weight: 1 }
    }
    weights { ignore_soft: true }
  }
)pb";

TEST(Phases, ForwardSearchQuikFixAndADelugeCanBeChained) {
  const RuleTester tester("lecture_placed", kSchool);
  proto::SolverConfig config = Parsed(kForwardSearch);
  const auto solve = [&] {
    return Solve(tester.instance(), config, {.iterations = 4000, .self_check = true}).value();
  };
  const SolveResult placed = solve();
  EXPECT_TRUE(placed.cost.feasible());

  *config.add_phases() = FindMethod("quikfix")->phases(0);
  config.mutable_phases(1)->set_budget_share(0.0001);
  const SolveResult repaired = solve();
  EXPECT_LT(repaired.cost, placed.cost);

  config.MergeFrom(Parsed(R"pb(phases {
                                 moves {
                                   free { strategy: "next_move_or_swap" weight: 1 }
                                   free { strategy: "whole_class_to_room" weight: 1 }
                                 }
                                 weights { strict: true }
                                 deluge { wanted_cost: 0 }
                               })pb"));
  const SolveResult flooded = solve();
  EXPECT_GT(flooded.moves_evaluated, repaired.moves_evaluated);
  EXPECT_EQ(flooded.cost, (Cost{.soft = 2}));
}

TEST(Phases, OneThatDoesNotFitTheProblemIsLeftOut) {
  const RuleTester tester("lecture_placed", kSchool);
  proto::SolverConfig config = Parsed(kForwardSearch);
  for (const bool teachers : {false, true}) {
    config.mutable_phases(0)->mutable_when()->set_teachers(teachers);
    EXPECT_EQ(Solve(tester.instance(), config, {.iterations = 100})->cost.feasible(), !teachers);
  }
}

// Moving any one lecture leaves a day with too few, and does not clear it.
TEST(Phases, SurchargesLeadOutOfALocalMinimum) {
  const RuleTester tester("lecture_placed", R"pb(
    days { name: "Mon" slot_count: 4 }
    days { name: "Tue" slot_count: 4 }
    groups { name: "9A" }
    courses {
      name: "Maths"
      classes { groups: "9A" lectures: 4 }
    }
    rules {
      rule: "most_working_days"
      parameters { key: "most" value: "1" }
    }
    rules {
      rule: "lessons_a_day"
      weight: 5
      parameters { key: "least" value: "2" }
    })pb");
  const Timetable start =
      TimetableFromText(tester.instance().problem(), "Maths: Mon 1, Mon 2, Tue 1, Tue 2");
  proto::SolverConfig config = Parsed(R"pb(
    phases {
      moves { repair_share: 1 for_every_rule: "best_place" }
      weights { ignore_soft: true }
      hill_climbing {}
    })pb");
  const auto solve = [&] {
    return Solve(tester.instance(), config,
                 {.iterations = 2000, .start = &start, .self_check = true})
        ->cost;
  };
  EXPECT_EQ(solve(), (Cost{.hard = 1}));
  config.mutable_phases(0)->mutable_weights()->mutable_surcharging()->set_rise(0.2);
  EXPECT_EQ(solve(), Cost());
}

TEST(Phases, SurchargingRefusesWhatItCannotWorkWith) {
  const auto mistakes = [](const std::string& weights) {
    return MistakesInConfig("phases { moves { repair_share: 1 } weights { " + weights + " } }");
  };
  EXPECT_EQ(mistakes("surcharging { rise: 0.1 }"), "");
  EXPECT_NE(mistakes("surcharging {}").find("needs a rise"), std::string::npos);
  EXPECT_NE(mistakes("surcharging { rise: 0.1 } infeasible_patience: 0.1").find("does not go with"),
            std::string::npos);
}

TEST(Phases, ACycleRunsItsRoundsAndThenGoesOn) {
  const RuleTester tester("lecture_placed", kSchool);
  const auto evaluated = [&](int rounds) {
    // The budget makes a batch 10 iterations long, and no change of room is tried in vain.
    proto::SolverConfig config = Parsed(std::string(kForwardSearch) + R"pb(
      phases {
        name: "rooms"
        moves { free { strategy: "next_free_room" weight: 1 } }
        weights { strict: true }
        oscillating_deluge { upper: 1 lower: 1e-9 fall: 0.99999999999 ends_at_lower: true }
        cycle { from: "rooms" }
      })pb");
    config.mutable_phases(1)->mutable_cycle()->set_rounds(rounds);
    return Solve(tester.instance(), config, {.iterations = 2400})->moves_evaluated;
  };
  EXPECT_EQ(evaluated(3) - evaluated(1), 2 * 10);
  EXPECT_EQ(evaluated(0), 2400);
}

TEST(Phases, AFreeMoveThatIsAimedAtARuleMovesOnlyWhatBreaksIt) {
  const RuleTester tester("lecture_placed", kSchool);
  const Timetable start =
      TimetableFromText(tester.instance().problem(),
                        "Maths: Mon 1 in R1, Mon 2 in R1, Mon 3 in R1, Mon 4 in R1, Mon 5 in R1, "
                        "Mon 6 in R1, Tue 1 in R1; Art: Tue 2 in R1");
  const auto evaluated = [&](const std::string& rule) {
    const proto::SolverConfig config = Parsed(
        "phases { weights { strict: true } moves { free { strategy: 'next_free_room' weight: 1 "
        "rule: '" +
        rule + "' } } }");
    return Solve(tester.instance(), config, {.iterations = 100, .start = &start})->moves_evaluated;
  };
  EXPECT_EQ(evaluated("class_period_unavailable"), 100);
  EXPECT_EQ(evaluated("class_room_stability"), 0);
  EXPECT_EQ(evaluated("ordered"), 0);
}

TEST(Variants, EachMethodPicksItsOwnByWhatTheProblemIsLike) {
  const std::string events = R"pb(
    days { name: "Mon" slot_count: 2 }
    courses {
      name: "A"
      classes { lectures: 1 }
    }
    courses {
      name: "B"
      classes { lectures: 1 }
    })pb";
  const std::string wish =
      "rules { rule: 'class_period_unavailable' strength: SOFT parameters { key: 'periods' value: "
      "'Mon 1' } }";
  const std::string order = "rules { rule: 'ordered' parameters { key: 'classes' value: 'A, B' } }";
  const std::string hall = "rooms { name: 'Hall' seats: 9 shared: true }";
  const std::pair<std::string, std::string> picks[] = {
      {"muller:exams", events + hall + order}, {"muller:enrolment", events + wish},
      {"muller:curricula", kSchool},           {"annealing:lewis_medium", events},
      {"annealing:itc2002", events + wish},    {"annealing:itc2007", events + wish + order},
      {"annealing:general", events + hall}};
  for (const auto& [name, problem] : picks) {
    const RuleTester tester("lecture_placed", problem);
    const auto plan = [&](const std::string& method) {
      proto::SolverConfig config = ConfigFor(FindMethod(method).value(), tester.instance());
      config.clear_name();
      config.clear_description();
      return config.DebugString();
    };
    EXPECT_EQ(plan(name.substr(0, name.find(':'))), plan(name)) << name;
  }
}

TEST(Variants, AMisspeltOneGetsTheNearestName) {
  EXPECT_EQ(FindMethod("muller:exam").status().message(),
            "unknown method \"muller:exam\"; did you mean \"muller:exams\"?");
}

TEST(WantedCost, GoesToEveryDelugeAndNeedsOne) {
  proto::SolverConfig config =
      Parsed("phases { deluge {} } variants { phases {} phases { deluge {} } }");
  ASSERT_EQ(SetWantedCost(40, config), absl::OkStatus());
  EXPECT_EQ(config.phases(0).deluge().wanted_cost(), 40);
  EXPECT_FALSE(config.variants(0).phases(0).has_deluge());
  EXPECT_EQ(config.variants(0).phases(1).deluge().wanted_cost(), 40);
  config = FindMethod("muller").value();
  EXPECT_FALSE(SetWantedCost(40, config).ok());
}

TEST(CheckConfig, NamesWhatAPartOfAPhaseLacks) {
  const std::pair<std::string, std::string> cases[] = {
      {"deluge {}", "deluge: deluge needs a wanted_cost or a share_of_climb"},
      {"deluge { wanted_cost: 0 patience: 2 }",
       "deluge.patience: patience must be from 0 to 1, not 2"},
      {"threshold { start_factor: 1 }",
       "threshold: threshold needs a temperature or a factor, both for its start and for its end"},
      {"oscillating_deluge { upper: 1.1 lower: 1 fall: 0.1 }",
       "oscillating_deluge: oscillating_deluge needs a lower between 0 and 1"},
      {"reheating { start_temperature: 1 idle_steps: 7 }",
       "reheating: reheating needs a cooling_rate between 0 and 1"},
      {"name: 'climb' cycle { from: 'clim' }",
       "cycle.from: unknown earlier phase \"clim\"; did you mean \"climb\"?"},
      {"weights { rules { rule: 'orderd' } }",
       "weights.rules[0].rule: unknown rule \"orderd\"; did you mean \"ordered\"?"},
      {"weights { rules { rise: 1 } }",
       "weights.rules[0]: give both rise and rise_iterations, or neither"},
      {"weights { rules {} rules {} }",
       "weights.rules[1].rule: an earlier entry already weighs this rule"},
      {"moves { free { strategy: 'kick' rule: 'orderd' } }",
       "moves.free[0].rule: unknown rule \"orderd\"; did you mean \"ordered\"?"}};
  for (const auto& [part, mistake] : cases) {
    EXPECT_EQ(MistakesInConfig("variants { phases { opening: FIRST_FIT " + part + " } }"),
              "variants[0].phases[0]." + mistake);
  }
}

TEST(CheckConfig, WantsSomethingToDoForEveryProblem) {
  EXPECT_EQ(MistakesInConfig("variants { when { orders: false } phases { opening: FIRST_FIT } }"),
            "phases: a config needs a phase of its own, or a variant that fits every problem");
  EXPECT_EQ(MistakesInConfig("phases { opening: FIRST_FIT } phases { carries_on: true }"),
            "phases[1]: a phase needs an opening, or moves: a repair_share or free strategies");
  EXPECT_EQ(MistakesInConfig(std::string(kForwardSearch) + "phases { carries_on: true }"), "");
}

}  // namespace
}  // namespace slotmend
