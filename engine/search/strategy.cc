#include "engine/search/strategy.h"

#include <map>

#include "engine/cost/ledger.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

std::map<std::string, StrategyInfo>& Strategies() {
  static auto& strategies = *new std::map<std::string, StrategyInfo>;
  return strategies;
}

}  // namespace

Cost Strategy::Delta(const Move& move) { return ledger_.PricedDelta(move); }

const Cost& Strategy::prices() const { return ledger_.prices(); }

bool AddToStrategyRegistry(StrategyInfo info) {
  const std::string name = info.name;
  CHECK(Strategies().emplace(name, std::move(info)).second) << "two strategies are named " << name;
  return true;
}

const StrategyInfo* FindStrategy(const std::string& name) {
  const auto found = Strategies().find(name);
  return found == Strategies().end() ? nullptr : &found->second;
}

std::vector<const StrategyInfo*> RegisteredStrategies() {
  std::vector<const StrategyInfo*> all;
  for (const auto& [name, info] : Strategies()) all.push_back(&info);
  return all;
}

}  // namespace slotmend
