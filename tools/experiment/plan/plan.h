// An experiment proto, checked, with its problems found and its configs made.
#ifndef SLOTMEND_TOOLS_EXPERIMENT_PLAN_PLAN_H_
#define SLOTMEND_TOOLS_EXPERIMENT_PLAN_PLAN_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "tools/experiment/plan/budget.h"

namespace slotmend::experiment {

struct NamedConfig {
  std::string name;
  proto::SolverConfig config;
  std::string digest;
  // A candidate's value for each range of the tuning.
  std::vector<double> values = {};
};

struct ProblemEntry {
  std::string family;
  std::string name;
  std::string path;  // Absolute.
  std::string formulation;
  std::string encoding;
  std::string digest;
  std::optional<int64_t> best_known;
  std::vector<Budget> budgets;
  // Indices into the plan's configs.
  std::vector<int> configs;
};

struct Plan {
  // With its defaults filled in.
  proto::Experiment spec;
  // Of the program whose runs these are.
  std::string version;
  // When tuning: the config as it is, and then the points of the hypercube.
  std::vector<NamedConfig> configs;
  std::vector<ProblemEntry> problems;
  std::vector<ProblemEntry> validation;
  // Every file that was read.
  std::vector<std::string> inputs;
  std::vector<std::string> warnings;
};

// Problems are sought in `data_folder`, or if that is empty beside the proto. An error has a line
// for each mistake. Built-in methods are as that `version` of the program had them.
absl::StatusOr<Plan> ReadPlan(const std::string& path, const std::string& data_folder,
                              const std::string& version = "");

}  // namespace slotmend::experiment

#endif  // SLOTMEND_TOOLS_EXPERIMENT_PLAN_PLAN_H_
