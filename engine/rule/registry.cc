#include "engine/rule/registry.h"

#include <map>

#include "glog/logging.h"

namespace slotmend {
namespace {

std::map<std::string, RuleInfo>& Registry() {
  static auto& registry = *new std::map<std::string, RuleInfo>;
  return registry;
}

}  // namespace

bool AddToRuleRegistry(RuleInfo info) {
  const std::string name = info.name;
  CHECK(Registry().emplace(name, std::move(info)).second) << "two rules are named " << name;
  return true;
}

const RuleInfo* FindRule(const std::string& name) {
  const auto found = Registry().find(name);
  return found == Registry().end() ? nullptr : &found->second;
}

std::vector<const RuleInfo*> RegisteredRules() {
  std::vector<const RuleInfo*> rules;
  for (const auto& [name, info] : Registry()) rules.push_back(&info);
  return rules;
}

}  // namespace slotmend
