#include "tools/experiment/tuning/race.h"

#include "absl/strings/str_cat.h"
#include "model/counted.h"
#include "tools/experiment/statistics/rank_tests.h"
#include "tools/experiment/statistics/ranks.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

constexpr size_t kBlocksBeforeFirstTest = 5;

// For each candidate, its score in each block: a problem with a seed.
using Scores = std::vector<std::vector<Score>>;

RankedBlocks RankBlocks(const Scores& scores, const std::vector<int>& alive) {
  RankedBlocks blocks;
  std::vector<Score> block(alive.size());
  for (size_t b = 0; b < scores[alive[0]].size(); ++b) {
    for (size_t i = 0; i < alive.size(); ++i) block[i] = scores[alive[i]][b];
    blocks.push_back(Ranks(block));
  }
  return blocks;
}

// Of two, by Wilcoxon's test; of more, by Friedman's and then Conover's against the leader.
Race::Stage Drop(const Scores& scores, const std::vector<int>& alive, double significance,
                 std::vector<Race::Standing>& standings) {
  const RankedBlocks blocks = RankBlocks(scores, alive);
  for (size_t i = 0; i < alive.size(); ++i) {
    Race::Standing& standing = standings[alive[i]];
    ++standing.stages;
    standing.mean_rank = 0;
    for (const std::vector<double>& block : blocks) standing.mean_rank += block[i];
    standing.mean_rank /= blocks.size();
  }
  Race::Stage stage = {.candidates = static_cast<int>(alive.size())};
  if (blocks.size() < kBlocksBeforeFirstTest) return stage;
  std::vector<bool> worse(alive.size());
  if (alive.size() == 2) {
    std::vector<double> differences(blocks.size());
    for (size_t b = 0; b < blocks.size(); ++b)
      differences[b] = RelativeDifference({scores[alive[0]][b]}, {scores[alive[1]][b]});
    const TestResult test = SignedRankTest(differences);
    stage.p = test.p;
    worse[test.shift > 0 ? 0 : 1] = true;
  } else {
    const FriedmanResult test = FriedmanTest(blocks, significance);
    stage.p = test.p;
    const double limit = std::ranges::min(test.rank_sums) + test.least_difference;
    for (size_t i = 0; i < alive.size(); ++i) worse[i] = test.rank_sums[i] > limit;
  }
  for (size_t i = 0; i < alive.size() && stage.p < significance; ++i) {
    standings[alive[i]].dropped = worse[i];
    stage.dropped += worse[i];
  }
  return stage;
}

}  // namespace

absl::StatusOr<Race> RunRace(const Plan& plan, const CompleteRuns& complete) {
  const proto::Experiment& spec = plan.spec;
  Race race;
  race.standings.resize(plan.configs.size());
  Scores scores(plan.configs.size());
  std::vector<int> alive(plan.configs.size());
  std::iota(alive.begin(), alive.end(), 0);
  const size_t most_runs = spec.tuning().most_runs();
  const uint64_t first_seed = spec.first_seed();

  for (int stage = 0; stage < spec.seed_count() && alive.size() > 1; ++stage) {
    std::vector<Run> runs;
    for (const ProblemEntry& problem : plan.problems)
      AddRuns(plan, problem, alive, first_seed + stage, 1, runs);
    if (most_runs != 0 && race.runs.size() + runs.size() > most_runs) break;
    RETURN_IF_ERROR(complete(absl::StrCat("Stage ", stage + 1, " of at most ", spec.seed_count(),
                                          ", ", Counted(alive.size(), "candidate")),
                             runs));
    race.runs.insert(race.runs.end(), runs.begin(), runs.end());
    if (!AllRecorded(runs)) return race;
    for (const Run& run : runs) scores[run.config - plan.configs.data()].push_back(run.score());
    race.stages.push_back(Drop(scores, alive, spec.significance(), race.standings));
    std::erase_if(alive, [&](int candidate) { return race.standings[candidate].dropped; });
  }

  // A tie goes to the config as it was, which is the first.
  race.winner = std::ranges::min(alive, {}, [&](int i) { return race.standings[i].mean_rank; });
  if (race.winner == 0) return race;
  for (const ProblemEntry& problem : plan.validation) {
    AddRuns(plan, problem, {0, *race.winner}, first_seed, spec.tuning().validation_seed_count(),
            race.validation);
  }
  RETURN_IF_ERROR(complete("Validation", race.validation));
  return race;
}

}  // namespace slotmend::experiment
