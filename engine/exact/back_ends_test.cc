#include <sys/resource.h>
#include <unistd.h>

#include <numeric>

#include "engine/exact/encoding/room_matching.h"
#include "engine/exact/mip/child_process.h"
#include "engine/exact/mip/mip_solver.h"
#include "engine/exact/sat/core_search.h"
#include "gmock/gmock.h"
#include "model/random.h"

namespace slotmend {
namespace {

using testing::ElementsAre;

constexpr int kVariables = 8;

// Of every kind of part, over the variables 2 to 9.
Formula DrawFormula(Random& random) {
  Formula formula;
  Literals pool;
  while (pool.size() < kVariables) pool.push_back(formula.NewVariable());
  const auto any_literal = [&] {
    return random.Chance(0.3) ? ~random.Pick(pool) : random.Pick(pool);
  };
  const auto any_sum = [&] {
    Sum sum(random.Between(1, random.Chance(0.2) ? 16 : 6));
    const int heaviest = random.Chance(0.5) ? 1 : 5;
    for (Summand& summand : sum) summand = {any_literal(), random.Between(1, heaviest)};
    return sum;
  };
  const auto any_limit = [&](const Sum& sum) {
    return random.Chance(0.3) ? 1 : random.Below(static_cast<int>(MostOf(sum)) + 1);
  };
  for (int i = 0; i < 3; ++i) {
    const int group = random.Chance(0.3) ? i : Formula::kEager;
    Sum sum = any_sum();
    pool.push_back(formula.Exceeds(sum, any_limit(sum)));
    sum = any_sum();
    formula.Require({sum, any_limit(sum), random.Chance(0.2),
                     random.Chance(0.5) ? any_literal() : kNever, group});
    sum = any_sum();
    formula.Charge({sum, any_limit(sum), random.Between(1, 9), group < 0 ? group : group + 3});
    formula.BeginTopic();
    for (int k = 0; k < 3; ++k) formula.Charge(any_literal(), random.Pick(std::array{2, 2, 7}));
  }
  return formula;
}

std::optional<int64_t> TryAll(const Formula& formula) {
  std::optional<int64_t> least;
  for (int bits = 0; bits < 1 << kVariables; ++bits) {
    Assignment assignment(formula.variables());
    for (int i = 0; i < kVariables; ++i) assignment.Set(Literal(2 + i), (bits >> i & 1) != 0);
    formula.Complete(assignment);
    const int64_t cost = formula.CostOf(assignment);
    if (formula.Holds(assignment)) least = std::min(cost, least.value_or(cost));
  }
  return least;
}

TEST(CoreSearch, FindsTheOptimumOfRandomFormulas) {
  for (int seed = 0; seed < 1500; ++seed) {
    Random random(seed);
    const Formula formula = DrawFormula(random);
    const std::optional<int64_t> least = TryAll(formula);
    CoreSearch search(formula, {});
    ASSERT_TRUE(search.Load(NeverStop));
    ASSERT_EQ(search.Run(NeverStop),
              least ? CoreSearch::Status::kFinished : CoreSearch::Status::kInfeasible)
        << seed;
    if (!least) continue;
    ASSERT_EQ(search.bound(), *least) << seed;
    ASSERT_EQ(search.best_cost(), *least) << seed;
    ASSERT_TRUE(formula.Holds(*search.best())) << seed;

    const int slack = random.Between(-1, 3);
    CoreSearch limited(formula, {.limit = *least + slack});
    ASSERT_TRUE(limited.Load(NeverStop));
    ASSERT_EQ(limited.Run(NeverStop) == CoreSearch::Status::kAboveLimit, slack < 0) << seed;
    ASSERT_TRUE(slack < 0 || limited.best_cost() == *least) << seed;
  }
}

TEST(Cbc, FindsTheOptimumOfRandomFormulas) {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Formula formula = DrawFormula(random);
    const std::optional<int64_t> least = TryAll(formula);
    const MipResult result = SolveMip(formula, {}, NeverStop);
    ASSERT_TRUE(result.finished) << seed;
    ASSERT_EQ(result.best.has_value(), least.has_value()) << seed;
    ASSERT_EQ(result.bound, least.value_or(result.bound)) << seed;
  }
}

TEST(Cbc, ClaimsNothingOnceItsTimeIsUp) {
  Random random(1);
  const MipResult result = SolveMip(DrawFormula(random), {.most_seconds = 0}, NeverStop);
  EXPECT_FALSE(result.finished);
  EXPECT_FALSE(result.best.has_value());
}

TEST(SatSolver, StopsInsideAProofThatWouldNeverEnd) {
  constexpr int kHoles = 40;
  Formula formula;
  std::vector<Sum> holes(kHoles);
  for (int pigeon = 0; pigeon <= kHoles; ++pigeon) {
    Literals places;
    for (Sum& hole : holes) hole.push_back({places.emplace_back(formula.NewVariable())});
    formula.RequireAny(places);
  }
  for (const Sum& hole : holes) formula.Require({hole, 1});
  CoreSearch search(formula, {});
  ASSERT_TRUE(search.Load(NeverStop));
  int calls = 0;
  EXPECT_EQ(search.Run([&](int64_t) { return ++calls > 100; }), CoreSearch::Status::kStopped);
  EXPECT_FALSE(CoreSearch(formula, {.memory_bytes = 1000}).Load(NeverStop));
}

// The messages, and then how the process ended, unless it was stopped.
std::vector<std::string> Heard(const std::function<void(const Send&)>& work, size_t enough) {
  std::vector<std::string> heard;
  const absl::Status ending = RunInChild(
      work,
      [&](const std::string& message) {
        heard.push_back(message);
        return false;
      },
      [&](int64_t) { return heard.size() >= enough; });
  if (!ending.ok()) heard.emplace_back(ending.message());
  return heard;
}

TEST(ChildProcess, IsEndedWhenItHangs) {
  const std::string large(300'000, 'x');
  EXPECT_THAT(Heard(
                  [&](const Send& send) {
                    send("");
                    send(large);
                    pause();
                  },
                  2),
              ElementsAre("", large));
}

TEST(ChildProcess, SaysHowItDied) {
  EXPECT_THAT(Heard(
                  [](const Send& send) {
                    send("so far");
                    std::abort();
                  },
                  2),
              ElementsAre("so far", "was ended by signal 6 (Aborted)"));
  EXPECT_THAT(Heard([](const Send&) { _exit(0); }, 1), ElementsAre("ended without an answer"));
  EXPECT_THAT(Heard([](const Send&) { throw 1; }, 1), ElementsAre("ended without an answer"));
  EXPECT_THAT(Heard([](const Send&) { std::get_new_handler()(); }, 1),
              ElementsAre("ran out of memory"));
}

TEST(Cbc, ProvesNothingIfItCannotStart) {
  Random random(1);
  const Formula formula = DrawFormula(random);
  rlimit before = {};
  getrlimit(RLIMIT_NOFILE, &before);
  const rlimit none = {0, before.rlim_max};
  setrlimit(RLIMIT_NOFILE, &none);
  const MipResult result = SolveMip(formula, {}, NeverStop);
  setrlimit(RLIMIT_NOFILE, &before);
  EXPECT_EQ(result.process.message(),
            "The integer programming solver CBC could not start (Too many open files)");
  EXPECT_FALSE(result.finished);
  EXPECT_EQ(result.bound, 0);
}

TEST(CheapestMatching, MatchesAsManyAsItCanAndThenCheaply) {
  EXPECT_THAT(CheapestMatching({{1, 2, 9}, {1, 8, 9}, {5, 5, 6}}), ElementsAre(1, 0, 2));
  EXPECT_THAT(CheapestMatching({{0, 100}, {50, kNoMatch}}), ElementsAre(1, 0));
  EXPECT_THAT(CheapestMatching({{3}, {2}, {kNoMatch}}), ElementsAre(-1, 0, -1));
  EXPECT_THAT(CheapestMatching({{}, {}}), ElementsAre(-1, -1));
}

}  // namespace
}  // namespace slotmend
