// Public. Rules by name. A rule registers itself from its own file:
//
//   const bool kRegistered = RegisterRule<MostLessons>({.name = "most_lessons", ...});
//
// Its library needs `alwayslink = True`.
#ifndef SLOTMEND_ENGINE_RULE_REGISTRY_H_
#define SLOTMEND_ENGINE_RULE_REGISTRY_H_

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "engine/rule/rule_note.h"

namespace slotmend {

class Constraint;
class RuleSetup;

struct RuleInfo {
  std::string name;
  // The rule as one sentence in a school's words.
  std::string summary;
  // What one violation is, in the plural: "lessons over the daily limit".
  std::string counts;
  // The strategies that may mend it: none, one or several.
  std::vector<std::string> strategies{};
  // Every problem has it as a hard rule, unless it lists the rule itself with no `who` and no
  // parameters.
  bool on_by_default = false;
  std::unique_ptr<Constraint> (*create)(RuleSetup& setup) = nullptr;
  // For a rule whose lines bear on each other: called once with all that have scopes. Such a rule
  // is also given a line that repeats an earlier one, which any other is spared.
  void (*relate)(std::vector<Constraint*> lines) = nullptr;
  // None, one, or one each for `least` and `most`, which `explain` then takes for two rules.
  std::vector<RuleNote> notes{};
};

bool AddToRuleRegistry(RuleInfo info);

template <typename Rule>
bool RegisterRule(RuleInfo info) {
  info.create = [](RuleSetup& setup) -> std::unique_ptr<Constraint> {
    return std::make_unique<Rule>(setup);
  };
  return AddToRuleRegistry(std::move(info));
}

// Null if unknown.
const RuleInfo* FindRule(const std::string& name);
// Sorted by name.
std::vector<const RuleInfo*> RegisteredRules();

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_REGISTRY_H_
