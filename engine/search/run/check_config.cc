#include <algorithm>
#include <cmath>
#include <set>

#include "absl/strings/str_cat.h"
#include "engine/search/strategy.h"
#include "engine/search/workers/scheduler.h"
#include "engine/solve.h"
#include "engine/solver_config.pb.h"
#include "model/limits.h"

namespace slotmend {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

// No number in a config may be negative or huge, and no enum unknown.
void CheckNumbers(const Message& message, const std::string& prefix, Mistakes& mistakes) {
  constexpr double kLargest = 1e12;
  const auto& reflection = *message.GetReflection();
  std::vector<const FieldDescriptor*> fields;
  reflection.ListFields(message, &fields);
  for (const FieldDescriptor* field : fields) {
    const std::string path = prefix + field->name();
    double value = 0;
    if (field->cpp_type() == FieldDescriptor::CPPTYPE_MESSAGE) {
      if (!field->is_repeated())
        CheckNumbers(reflection.GetMessage(message, field), path + ".", mistakes);
      for (int i = 0; field->is_repeated() && i < reflection.FieldSize(message, field); ++i) {
        CheckNumbers(reflection.GetRepeatedMessage(message, field, i), Indexed(path, i) + ".",
                     mistakes);
      }
    } else if (field->cpp_type() == FieldDescriptor::CPPTYPE_DOUBLE) {
      value = reflection.GetDouble(message, field);
    } else if (field->cpp_type() == FieldDescriptor::CPPTYPE_INT32) {
      value = reflection.GetInt32(message, field);
    } else if (field->cpp_type() == FieldDescriptor::CPPTYPE_INT64) {
      value = static_cast<double>(reflection.GetInt64(message, field));
    } else if (field->cpp_type() == FieldDescriptor::CPPTYPE_ENUM &&
               field->enum_type()->FindValueByNumber(reflection.GetEnumValue(message, field)) ==
                   nullptr) {
      mistakes.Add(path, field->name() + " has no such value");
    }
    if (!(value >= 0 && value <= kLargest)) {
      mistakes.Add(path,
                   absl::StrCat(field->name(), " must be from 0 to ", kLargest, ", not ", value));
    }
  }
}

void CheckShare(const std::string& parent, const std::string& field, double value,
                Mistakes& mistakes) {
  if (value > 1) {
    mistakes.Add(absl::StrCat(parent, ".", field),
                 absl::StrCat(field, " must be from 0 to 1, not ", value));
  }
}

void CheckStrategy(const std::string& path, const std::string& name, Mistakes& mistakes) {
  if (FindStrategy(name) != nullptr) return;
  std::vector<std::string> known;
  for (const StrategyInfo* info : RegisteredStrategies()) known.push_back(info->name);
  mistakes.Add(path, UnknownName("strategy", name, known));
}

void CheckRule(const std::string& path, const std::string& name, Mistakes& mistakes) {
  if (name.empty() || FindRule(name) != nullptr) return;
  std::vector<std::string> known;
  for (const RuleInfo* info : RegisteredRules()) known.push_back(info->name);
  mistakes.Add(path, UnknownName("rule", name, known));
}

void CheckMoves(const proto::Moves& moves, const std::string& path, Mistakes& mistakes) {
  constexpr int kMostCandidates = 10'000;
  CheckShare(path, "repair_share", moves.repair_share(), mistakes);
  if (moves.candidates() > kMostCandidates) {
    mistakes.Add(path + ".candidates",
                 absl::StrCat("candidates must be at most ", kMostCandidates));
  }
  for (int i = 0; i < moves.free_size(); ++i) {
    CheckStrategy(Indexed(path + ".free", i) + ".strategy", moves.free(i).strategy(), mistakes);
    CheckRule(Indexed(path + ".free", i) + ".rule", moves.free(i).rule(), mistakes);
  }
  for (int i = 0; i < moves.without_size(); ++i) {
    CheckStrategy(Indexed(path + ".without", i), moves.without(i), mistakes);
  }
  for (int i = 0; i < moves.for_every_rule_size(); ++i) {
    CheckStrategy(Indexed(path + ".for_every_rule", i), moves.for_every_rule(i), mistakes);
  }
  for (int i = 0; i < moves.trusted_size(); ++i) {
    CheckStrategy(Indexed(path + ".trusted", i), moves.trusted(i), mistakes);
  }
}

void CheckExact(const proto::Exact& exact, const std::string& path, Mistakes& mistakes) {
  CheckShare(path, "patience", exact.patience(), mistakes);
  CheckShare(path, "first_patience", exact.first_patience(), mistakes);
  CheckShare(path + ".two_stage", "room_share", exact.two_stage().room_share(), mistakes);
  if (exact.kind_case() == proto::Exact::KIND_NOT_SET)
    mistakes.Add(path, "an exact phase needs prove, neighbourhoods or two_stage");
}

void CheckRuleWeights(const proto::Weights& weights, const std::string& field, Mistakes& mistakes) {
  std::set<std::string> named;
  for (int i = 0; i < weights.rules_size(); ++i) {
    const proto::RuleWeight& entry = weights.rules(i);
    const std::string path = Indexed(field, i);
    CheckRule(path + ".rule", entry.rule(), mistakes);
    if (!named.insert(entry.rule()).second) {
      mistakes.Add(path + ".rule", "an earlier entry already weighs this rule");
    }
    if (std::max(entry.weight(), entry.rise()) > kMaxWeight) {
      mistakes.Add(path, absl::StrCat("weight and rise must be at most ", kMaxWeight));
    }
    if ((entry.rise() == 0) != (entry.rise_iterations() == 0)) {
      mistakes.Add(path, "give both rise and rise_iterations, or neither");
    }
  }
}

void CheckSurcharging(const proto::Phase& phase, const std::string& path, Mistakes& mistakes) {
  const proto::Weights& weights = phase.weights();
  if (!weights.has_surcharging()) return;
  if (weights.surcharging().rise() == 0) mistakes.Add(path, "surcharging needs a rise");
  if (!weights.rules().empty() || weights.infeasible_patience() != 0 || phase.has_oscillation() ||
      phase.has_deluge() || phase.has_oscillating_deluge()) {
    mistakes.Add(
        path, "surcharging does not go with rules, infeasible_patience, oscillation or a deluge");
  }
}

void CheckAcceptance(const proto::Phase& phase, const std::string& parent, Mistakes& mistakes) {
  const FieldDescriptor* field =
      proto::Phase::descriptor()->FindFieldByNumber(phase.acceptance_case());
  if (field == nullptr) return;
  const std::string path = absl::StrCat(parent, ".", field->name());
  const auto needs = [&](bool holds, const char* what) {
    if (!holds) mistakes.Add(path, absl::StrCat(field->name(), " needs ", what));
  };
  const auto is_fraction = [](double value) { return value > 0 && value < 1; };
  if (phase.has_annealing() || phase.has_threshold()) {
    const proto::Annealing& cooling = phase.has_annealing() ? phase.annealing() : phase.threshold();
    CheckShare(path, "frozen_share", cooling.frozen_share(), mistakes);
    needs(cooling.start_temperature() + cooling.start_factor() != 0 &&
              cooling.end_temperature() + cooling.end_factor() != 0,
          "a temperature or a factor, both for its start and for its end");
  } else if (phase.has_reheating()) {
    const proto::Reheating& reheating = phase.reheating();
    needs(reheating.start_temperature() > 0, "a start_temperature");
    needs(is_fraction(reheating.cooling_rate()), "a cooling_rate between 0 and 1");
    needs(reheating.idle_steps() >= 2, "at least 2 idle_steps");
  } else if (phase.has_deluge()) {
    const proto::Deluge& deluge = phase.deluge();
    CheckShare(path, "share_of_climb", deluge.share_of_climb(), mistakes);
    CheckShare(path, "patience", deluge.patience(), mistakes);
    needs(deluge.has_wanted_cost() || deluge.share_of_climb() > 0,
          "a wanted_cost or a share_of_climb");
  } else if (phase.has_oscillating_deluge()) {
    const proto::OscillatingDeluge& deluge = phase.oscillating_deluge();
    needs(deluge.upper() >= 1, "an upper of at least 1");
    needs(is_fraction(deluge.lower()), "a lower between 0 and 1");
    needs(is_fraction(deluge.fall()), "a fall between 0 and 1");
  }
}

void CheckPhase(const proto::Phase& phase, const std::string& path, bool has_moves,
                Mistakes& mistakes) {
  CheckShare(path, "budget_share", phase.budget_share(), mistakes);
  if (phase.has_exact()) return CheckExact(phase.exact(), path + ".exact", mistakes);
  if (phase.as_best_trial()) return;
  CheckShare(path + ".give_up", "unplaced_share", phase.give_up().unplaced_share(), mistakes);
  CheckShare(path + ".give_up", "least_gain", phase.give_up().least_gain(), mistakes);
  CheckShare(path, "climb_probability", phase.climb_probability(), mistakes);
  CheckShare(path + ".weights", "infeasible_patience", phase.weights().infeasible_patience(),
             mistakes);
  CheckMoves(phase.moves(), path + ".moves", mistakes);
  if (!has_moves && phase.opening() == proto::Phase::AS_IS) {
    mistakes.Add(path, "a phase needs an opening, or moves: a repair_share or free strategies");
  }

  CheckRuleWeights(phase.weights(), path + ".weights.rules", mistakes);
  CheckSurcharging(phase, path + ".weights.surcharging", mistakes);
  CheckAcceptance(phase, path, mistakes);
}

// What the phases so far offer to those that follow.
struct Earlier {
  bool trial = false;
  bool moves = false;
  std::vector<std::string> names;
};

void CheckPhases(const google::protobuf::RepeatedPtrField<proto::Phase>& phases,
                 const std::string& field, Earlier& earlier, Mistakes& mistakes) {
  for (int i = 0; i < phases.size(); ++i) {
    const proto::Phase& phase = phases[i];
    const std::string path = Indexed(field, i);
    if (phase.as_best_trial() && !earlier.trial) {
      mistakes.Add(path + ".as_best_trial", "no trial comes before this phase");
    }
    earlier.trial |= phase.is_trial() && !phase.as_best_trial();
    if (phase.has_moves() || !phase.carries_on()) {
      earlier.moves = phase.moves().repair_share() > 0 || !phase.moves().free().empty();
    }
    CheckPhase(phase, path, earlier.moves, mistakes);
    if (!phase.name().empty()) earlier.names.push_back(phase.name());
    if (phase.has_cycle() && std::ranges::count(earlier.names, phase.cycle().from()) == 0) {
      mistakes.Add(path + ".cycle.from",
                   UnknownName("earlier phase", phase.cycle().from(), earlier.names));
    }
  }
}

void CheckWorker(const proto::Phase& worker, const std::string& path, Mistakes& mistakes) {
  const auto refuse = [&](bool is_set, const char* field) {
    if (is_set)
      mistakes.Add(absl::StrCat(path, ".", field),
                   absl::StrCat("a worker cannot have ", field, "; only a phase can"));
  };
  refuse(worker.carries_on(), "carries_on");
  refuse(worker.has_cycle(), "cycle");
  refuse(worker.is_trial(), "is_trial");
  refuse(worker.as_best_trial(), "as_best_trial");
  refuse(worker.has_deluge(), "deluge");
  refuse(worker.has_threshold(), "threshold");
  refuse(worker.exact().has_two_stage(), "exact.two_stage");
  refuse(worker.exact().patience() != 0, "exact.patience");
  refuse(worker.exact().first_patience() != 0, "exact.first_patience");
  refuse(worker.exact().prove().must_be_in_reach(), "exact.prove.must_be_in_reach");
  if (worker.until() == proto::Phase::ALL_PLACED)
    mistakes.Add(path + ".until", "the only goal that a worker can have is FEASIBLE");
  if (worker.follows_exact() && (worker.has_exact() || !Cools(worker)))
    mistakes.Add(path + ".follows_exact",
                 "only a worker that anneals, and cools, can follow a prover");
  if (!worker.has_exact() && worker.moves().repair_share() == 0 && worker.moves().free().empty())
    return mistakes.Add(path, "a worker needs exact, or moves: a repair_share or free strategies");
  CheckPhase(worker, path, /*has_moves=*/true, mistakes);
}

void CheckWorkers(const proto::SolverConfig& config, Mistakes& mistakes) {
  std::set<std::string> names;
  for (int i = 0; i < config.workers_size(); ++i) {
    const std::string path = Indexed("workers", i);
    CheckWorker(config.workers(i), path, mistakes);
    if (config.workers(i).name().empty() || !names.insert(config.workers(i).name()).second)
      mistakes.Add(path, "a worker needs a name of its own");
  }
}

}  // namespace

void CheckConfig(const proto::SolverConfig& config, Mistakes& mistakes) {
  if (config.format_version() > kFormatVersion) {
    mistakes.Add("format_version", UnreadableVersion(config.format_version()));
  }
  CheckNumbers(config, "", mistakes);
  CheckShare("cooperation", "after", config.cooperation().after(), mistakes);
  Earlier common;
  CheckPhases(config.phases(), "phases", common, mistakes);
  CheckWorkers(config, mistakes);
  const bool has_own = !config.phases().empty() || !config.workers().empty();
  bool always_has_phases = has_own;
  for (int i = 0; i < config.variants_size(); ++i) {
    const proto::Variant& variant = config.variants(i);
    const std::string path = Indexed("variants", i) + ".phases";
    if (variant.phases().empty() && !has_own) {
      mistakes.Add(path, "a variant needs at least one phase");
    }
    Earlier earlier = common;
    CheckPhases(variant.phases(), path, earlier, mistakes);
    always_has_phases |= variant.when().ByteSizeLong() == 0;
  }
  if (always_has_phases) return;
  mistakes.Add("phases",
               config.variants().empty()
                   ? "a config needs at least one phase or worker"
                   : "a config needs a phase of its own, or a variant that fits every problem");
}

}  // namespace slotmend
