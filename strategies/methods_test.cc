#include "strategies/methods.h"

#include <algorithm>

#include "engine/assessment.h"
#include "engine/solve.h"
#include "engine/testing/random_problem.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"
#include "model/problem.pb.h"

namespace slotmend {
namespace {

// Both weeks are full. Maths wants three days and has two, which costs 5; nothing else need cost.
constexpr char kFullWeeks[] = R"pb(
  days { name: "Mon" slot_count: 3 }
  days { name: "Tue" slot_count: 3 }
  teachers { name: "Ann" }
  teachers { name: "Bo" }
  groups { name: "9A" }
  groups { name: "9B" }
  rooms { name: "R1" }
  rooms { name: "R2" }
  rooms { name: "R3" }
  courses {
    name: "Maths"
    teachers: "Ann"
    classes { groups: "9A" lectures: 3 }
    classes { groups: "9B" lectures: 3 }
  }
  courses {
    name: "Art"
    teachers: "Bo"
    classes { groups: "9A" lectures: 3 }
    classes { groups: "9B" lectures: 3 }
  }
  rules {
    rule: "class_minimum_work_days"
    who { classes: "Maths 9A" }
    strength: SOFT
    weight: 5
    parameters { key: "days" value: "3" }
  }
  rules { rule: "class_room_stability" strength: SOFT }
)pb";

SolveResult SolveWith(const Instance& instance, const std::string& method,
                      const SolveOptions& options) {
  return Solve(instance, FindMethod(method).value(), options).value();
}

TEST(Methods, EachFindsTheOptimumOfASmallProblem) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  for (const std::string& name : MethodNames()) {
    EXPECT_EQ(FindMethod(name)->name(), name);
    const Cost cost = SolveWith(tester.instance(), name, {.iterations = 100'000}).cost;
    // That one ignores soft rules.
    EXPECT_TRUE(name == "explain" ? cost.feasible() : cost == (Cost{0, 0, 5})) << name;
  }
}

TEST(Methods, EachPassesTheSelfCheckOnProblemsWithEveryRule) {
  for (int number = 0; number < 8; ++number) {
    Random random(number);
    proto::Problem source;
    DrawThings(number, random, source);
    for (const RuleInfo* rule : RegisteredRules()) {
      if (random.Chance(0.3)) DrawLines(*rule, random, source);
    }
    const std::unique_ptr<Instance> instance = Instance::Create(source).value();
    for (const std::string& name : MethodNames()) {
      const auto result =
          Solve(*instance, *FindMethod(name), {.iterations = 1500, .self_check = true});
      ASSERT_EQ(result.status(), absl::OkStatus()) << name << " on problem " << number;
      EXPECT_EQ(result->cost, Assess(*instance, result->timetable).cost);
    }
  }
}

TEST(Methods, AMisspeltOneGetsTheNearestName) {
  EXPECT_EQ(FindMethod("quickfix").status().message(),
            "unknown method \"quickfix\"; did you mean \"quikfix\"?");
}

TEST(Solve, GivesTheSameTimetableForTheSameSeed) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const auto with_seed = [&](uint64_t seed) {
    return SolveWith(tester.instance(), "default", {.iterations = 20'000, .seed = seed}).timetable;
  };
  EXPECT_EQ(with_seed(1), with_seed(1));
  EXPECT_NE(with_seed(1), with_seed(2));
}

// Without the prover, which would soon end the run.
proto::SolverConfig Unproven() {
  proto::SolverConfig config = FindMethod("default").value();
  auto& workers = *config.mutable_workers();
  workers.erase(std::ranges::find(workers, "prove", &proto::Phase::name));
  return config;
}

TEST(Workers, TakeTheSameFirstStepsWhateverTheLimit) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const auto within = [&](int64_t iterations) {
    return SolveWith(tester.instance(), "default", {.iterations = iterations});
  };
  const SolveResult shorter = within(100'000'000);
  const SolveResult longer = within(100'000'000'000);
  EXPECT_EQ(longer.lower_bound, 5);
  EXPECT_EQ(longer.timetable, shorter.timetable);
  EXPECT_EQ(longer.moves_evaluated, shorter.moves_evaluated);
  EXPECT_FALSE(longer.stalled);
}

TEST(Workers, AccountForEveryGain) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const SolveResult result = SolveWith(tester.instance(), "default", {.iterations = 10'000'000});
  ASSERT_EQ(result.workers.size(), 6);
  int64_t hard = 0;
  for (const WorkerEffort& worker : result.workers) {
    hard += worker.hard_gain;
    EXPECT_EQ(worker.bound_gain, worker.name == "prove" ? 5 : 0);
  }
  EXPECT_EQ(hard, 12);
}

TEST(Workers, StopWhenStalled) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const SolveOptions for_ever = {.iterations = 100'000'000'000, .stop_when_stalled = true};
  const SolveResult result = Solve(tester.instance(), Unproven(), for_ever).value();
  EXPECT_TRUE(result.stalled);
  EXPECT_EQ(result.cost, (Cost{0, 0, 5}));
  EXPECT_EQ(Solve(tester.instance(), *FindMethod("quikfix"), for_ever).status().code(),
            absl::StatusCode::kInvalidArgument);
}

TEST(Workers, DoNotDependOnEachOther) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const proto::SolverConfig all = FindMethod("default").value();
  for (int i = 0; i < all.workers_size(); ++i) {
    proto::SolverConfig config = all;
    config.mutable_workers()->DeleteSubrange(i, 1);
    std::reverse(config.mutable_workers()->pointer_begin(),
                 config.mutable_workers()->pointer_end());
    EXPECT_EQ(Solve(tester.instance(), config, {.iterations = 100'000})->cost, (Cost{0, 0, 5}))
        << i;
  }
}

TEST(Workers, CannotHaveWhatOnlyAPhaseCan) {
  proto::SolverConfig config = FindMethod("default").value();
  config.mutable_workers(0)->set_carries_on(true);
  config.mutable_workers(1)->set_name("place");
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  EXPECT_EQ(mistakes.ToStatus().message(),
            "workers[0].carries_on: a worker cannot have carries_on; only a phase can\n"
            "workers[1]: a worker needs a name of its own");
}

TEST(Solve, ThreadsFindTheOptimumTogether) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  EXPECT_EQ(SolveWith(tester.instance(), "default", {.iterations = 50'000, .threads = 3}).cost,
            (Cost{0, 0, 5}));
}

TEST(Solve, NeverEndsWorseThanItsStart) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const SolveResult first = SolveWith(tester.instance(), "default", {.iterations = 100'000});
  EXPECT_EQ(
      SolveWith(tester.instance(), "quikfix", {.iterations = 50, .start = &first.timetable}).cost,
      first.cost);
}

TEST(Solve, LeavesOutTheFewestStudentsWhenPlacingIsOnlyFirm) {
  const RuleTester tester("lecture_placed", R"pb(
    days { name: "Mon" slot_count: 2 }
    rooms { name: "R1" }
    courses {
      name: "Large"
      classes { students: 30 lectures: 1 }
    }
    courses {
      name: "Small"
      classes { students: 3 lectures: 1 }
    }
    courses {
      name: "Middle"
      classes { students: 10 lectures: 1 }
    }
    rules { rule: "lecture_placed" strength: FIRM per_student: true })pb");
  EXPECT_EQ(SolveWith(tester.instance(), "default", {.iterations = 5000}).cost, (Cost{0, 3, 0}));
}

TEST(Solve, ReturnsAtOnceWhenCancelled) {
  const RuleTester tester("lecture_placed", kFullWeeks);
  const std::atomic<bool> cancel = true;
  EXPECT_EQ(SolveWith(tester.instance(), "default", {.iterations = 1'000'000, .cancel = &cancel})
                .moves_evaluated,
            0);
}

TEST(Solve, NamesEveryMistakeInAConfig) {
  proto::SolverConfig config = FindMethod("quikfix").value();
  proto::Phase& phase = *config.mutable_phases(0);
  phase.set_climb_probability(2);
  phase.mutable_tabu()->set_bad_expiry(-1);
  phase.mutable_moves()->add_free()->set_strategy("kempe_chains");
  Mistakes mistakes;
  CheckConfig(config, mistakes);
  EXPECT_EQ(mistakes.ToStatus().message(),
            "phases[0].tabu.bad_expiry: bad_expiry must be from 0 to 1e+12, not -1\n"
            "phases[0].climb_probability: climb_probability must be from 0 to 1, not 2\n"
            "phases[0].moves.free[0].strategy: unknown strategy \"kempe_chains\"; did you mean "
            "\"kempe_chain\"?");
}

}  // namespace
}  // namespace slotmend
