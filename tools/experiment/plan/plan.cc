#include "tools/experiment/plan/plan.h"

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "io/native/messages/message_file.h"
#include "io/report/display_text.h"
#include "model/names.h"
#include "tools/experiment/plan/candidates.h"
#include "tools/experiment/plan/configs.h"
#include "tools/experiment/plan/problems.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

constexpr int kMostSeeds = 10'000;
constexpr int kMostRuns = 1'000'000;

void CheckSettings(proto::Experiment& spec, Mistakes& mistakes) {
  if (spec.problems().empty()) mistakes.Add("problems", "an experiment needs problems");
  if (spec.configs().empty()) mistakes.Add("configs", "an experiment needs a config");
  if (spec.seed_count() == 0) spec.set_seed_count(1);
  if (spec.first_seed() == 0) spec.set_first_seed(1);
  if (spec.significance() == 0) spec.set_significance(0.05);
  CheckBetween(spec.seed_count(), 1, kMostSeeds, "seed_count", mistakes);
  CheckBetween(spec.significance(), 1e-6, 0.5, "significance", mistakes);
  CheckBudgets(*spec.mutable_budgets(), "budgets", mistakes);
}

void CheckSlurm(proto::Experiment::Slurm& slurm, Mistakes& mistakes) {
  // Slurm's usual MaxArraySize allows no higher index.
  if (slurm.most_tasks() == 0) slurm.set_most_tasks(1000);
  CheckBetween(slurm.most_tasks(), 1, kMostRuns, "slurm.most_tasks", mistakes);
  CheckBetween(slurm.most_at_once(), 0, kMostRuns, "slurm.most_at_once", mistakes);
  for (int i = 0; i < slurm.options_size(); ++i) {
    const std::string& option = slurm.options(i);
    // sbatch would take any other word for the script to run.
    if (option.starts_with("--") && option.size() > 2) continue;
    mistakes.Add(Indexed("slurm.options", i),
                 "an option is written like --partition=short, not " + Quoted(option));
  }
}

void CheckRaceFamilies(const Families& families, const std::string& path, const Budgets& usual,
                       Mistakes& mistakes) {
  for (int i = 0; i < families.size(); ++i) {
    const bool own = !families[i].budgets().empty();
    if ((own ? families[i].budgets() : usual).size() > 1) {
      mistakes.Add(own ? Indexed(path, i) + ".budgets[1]" : "budgets[1]",
                   "tuning takes one budget for each problem");
    }
    if (!families[i].configs().empty())
      mistakes.Add(Indexed(path, i) + ".configs", "tuning runs every candidate on every problem");
  }
}

void AddTuning(Plan& plan, const std::filesystem::path& data, Mistakes& mistakes) {
  proto::Experiment::Tuning& tuning = *plan.spec.mutable_tuning();
  if (tuning.validation_seed_count() == 0) tuning.set_validation_seed_count(plan.spec.seed_count());
  CheckBetween(tuning.validation_seed_count(), 1, kMostSeeds, "tuning.validation_seed_count",
               mistakes);
  CheckBetween(tuning.most_runs(), 0, kMostRuns, "tuning.most_runs", mistakes);
  CheckRaceFamilies(plan.spec.problems(), "problems", plan.spec.budgets(), mistakes);
  CheckRaceFamilies(tuning.validation(), "tuning.validation", plan.spec.budgets(), mistakes);
  if (tuning.validation().empty())
    mistakes.Add("tuning", "tuning needs problems for validation, apart from those of the race");
  plan.validation =
      FindProblems(*tuning.mutable_validation(), "tuning.validation", data, plan, mistakes);
  for (const ProblemEntry& problem : plan.validation) {
    if (std::ranges::count(plan.problems, problem.digest, &ProblemEntry::digest) == 0) continue;
    mistakes.Add("tuning.validation",
                 Quoted(problem.name) + " is in the race too, so it cannot validate the winner");
  }
  if (plan.configs.size() > 1) mistakes.Add("configs[1]", "tuning takes one config");
  if (plan.configs.size() != 1 || plan.configs[0].digest.empty()) return;
  AddCandidates(tuning, plan.configs, mistakes);
  const size_t first_stage = plan.configs.size() * plan.problems.size();
  if (tuning.most_runs() > 0 && first_stage > static_cast<size_t>(tuning.most_runs())) {
    mistakes.Add("tuning.most_runs", absl::StrCat("the first stage alone has ", first_stage,
                                                  " runs, which is more than most_runs"));
  }
}

void CheckSize(const Plan& plan, Mistakes& mistakes) {
  int64_t runs = 0;
  for (const ProblemEntry& problem : plan.problems) {
    const size_t configs = plan.spec.has_tuning() ? plan.configs.size() : problem.configs.size();
    runs += static_cast<int64_t>(problem.budgets.size() * configs) * plan.spec.seed_count();
  }
  if (runs > kMostRuns)
    mistakes.Add("seed_count", absl::StrCat(runs, " runs are more than the limit of ", kMostRuns));
}

}  // namespace

absl::StatusOr<Plan> ReadPlan(const std::string& path, const std::string& data_folder,
                              const std::string& version) {
  Plan plan;
  plan.version = version;
  plan.inputs = {path};
  ASSIGN_OR_RETURN(const SourceMap sources, ReadMessage(path, plan.spec, "", &plan.warnings));
  const std::filesystem::path file = path;
  const std::filesystem::path data =
      data_folder.empty() ? file.parent_path() : std::filesystem::path(data_folder);
  if (plan.spec.name().empty()) plan.spec.set_name(Harmless(file.stem()));
  Mistakes mistakes;
  CheckSettings(plan.spec, mistakes);
  CheckSlurm(*plan.spec.mutable_slurm(), mistakes);
  AddConfigs(file.parent_path(), plan, mistakes);
  plan.problems = FindProblems(*plan.spec.mutable_problems(), "problems", data, plan, mistakes);
  if (plan.spec.has_tuning()) AddTuning(plan, data, mistakes);
  if (mistakes.empty()) CheckSize(plan, mistakes);
  RETURN_IF_ERROR(sources.ToStatus(mistakes));
  return plan;
}

}  // namespace slotmend::experiment
