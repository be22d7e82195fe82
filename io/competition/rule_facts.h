// A problem's rules in their smallest parts, so that two lists of rules can be compared however
// they are split, ordered and spelt.
#ifndef SLOTMEND_IO_COMPETITION_RULE_FACTS_H_
#define SLOTMEND_IO_COMPETITION_RULE_FACTS_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "engine/instance.h"

namespace slotmend::competition {

struct RuleFact {
  enum class Kind { kRequired, kWish, kDefaultDropped };

  std::string rule;
  Kind kind = Kind::kRequired;
  // For a rule that treats each class, or each pair, by itself.
  ClassId class_id = {};
  // One period, room, other class or distance of the rule; else -1.
  int item = -1;
  // What is left, with names as ids and flags as 0 or 1.
  std::map<std::string, std::vector<int>> parameters = {};
  // Of a rule that is not split by class: it covers teachers, or not all students and classes.
  bool selective = false;
  bool per_student = false;

  // -1 if it is not given.
  int Number(const std::string& parameter) const;
  auto operator<=>(const RuleFact&) const = default;  // NOLINT(modernize-use-nullptr): misread.
};

struct FactWeight {
  // The sum over the lines that say it; 1 for what is required, and 0 for what is switched off.
  int64_t weight = 0;
  int line = 0;  // One of those lines.
};

using RuleFacts = std::map<RuleFact, FactWeight>;

// `instance` is `source` compiled. Rules that hold by default give no facts.
RuleFacts FactsOf(const proto::Problem& source, const Instance& instance);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_RULE_FACTS_H_
