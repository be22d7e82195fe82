#include "engine/search/loop/move_source.h"

#include <algorithm>

#include "engine/solver_config.pb.h"

namespace slotmend {

Strategy& StrategyPool::Get(const std::string& name) {
  std::unique_ptr<Strategy>& strategy = strategies_[name];
  if (strategy == nullptr) strategy = FindStrategy(name)->create(context_);
  return *strategy;
}

MoveSource::MoveSource(const proto::Moves& config, const Instance& instance, StrategyPool& pool) {
  const auto add = [&](const std::string& name, std::vector<Choice>& choices) {
    const auto is_in = [&](const auto& names) {
      return std::find(names.begin(), names.end(), name) != names.end();
    };
    if (is_in(config.without()) || !pool.Get(name).Applies()) return false;
    choices.push_back({&pool.Get(name), is_in(config.trusted())});
    return true;
  };
  double sum = 0;
  for (const proto::Moves::Free& free : config.free()) {
    const auto is_aim = [&](const auto& rule) { return rule->info().name == free.rule(); };
    if (!free.rule().empty() && std::ranges::none_of(instance.constraints(), is_aim)) continue;
    if (free.weight() == 0 || !add(free.strategy(), free_)) continue;
    running_weights_.push_back(sum += free.weight());
    const auto* shaped = dynamic_cast<const ShapedStrategy*>(free_.back().strategy);
    if (shaped != nullptr && free.rule().empty() && !free_.back().trusted) {
      free_.back().shape = shaped->shape();
      has_shapes_ = true;
    }
    if (free.rule().empty()) continue;
    free_.back().aim = static_cast<int>(aims_.size());
    aims_.push_back(free.rule());
  }
  for (const auto& constraint : instance.constraints()) {
    const auto [entry, is_new] = elected_.try_emplace(&constraint->info());
    if (!is_new) continue;
    for (const std::string& name : constraint->info().strategies) add(name, entry->second);
    for (const std::string& name : config.for_every_rule()) add(name, entry->second);
  }
}

const MoveSource::Choice& MoveSource::DrawFree(Random& random) const {
  const auto found = std::upper_bound(running_weights_.begin(), running_weights_.end() - 1,
                                      random.Fraction() * running_weights_.back());
  return free_[found - running_weights_.begin()];
}

}  // namespace slotmend
