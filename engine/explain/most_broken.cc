#include <algorithm>
#include <map>

#include "engine/explain/explain.h"
#include "model/listed.h"

namespace slotmend {
namespace {

// The worst first.
std::vector<std::string> Concerned(const Problem& problem, const Assessment& assessment,
                                   const RuleTotal& rule) {
  std::map<std::string, int64_t> counts;
  for (const Violation& violation : assessment.violations) {
    if (violation.constraint->label() != rule.label ||
        violation.constraint->strength() != rule.strength)
      continue;
    const Subject subject = violation.constraint->SubjectOf(violation.scope);
    counts[Describe(problem, {.teacher = subject.teacher,
                              .attendee = subject.attendee,
                              .classes = subject.classes,
                              .room = subject.room})] += violation.count;
  }
  std::vector<std::string> names;
  names.reserve(counts.size());
  for (const auto& [name, count] : counts) names.push_back(name);
  std::ranges::stable_sort(names, std::greater(),
                           [&](const std::string& name) { return counts[name]; });
  return names;
}

}  // namespace

std::string MostBroken(const Problem& problem, const Assessment& assessment) {
  constexpr size_t kMostRules = 3;
  constexpr size_t kMostNames = 3;
  std::vector<RuleTotal> rules = assessment.rules;
  std::erase_if(rules, [](const RuleTotal& rule) {
    return rule.strength == Strength::kSoft || rule.count == 0;
  });
  std::ranges::stable_sort(rules, std::greater(), &RuleTotal::count);
  rules.resize(std::min(rules.size(), kMostRules));
  std::string text = rules.empty() ? "" : "The rules that stayed broken most:\n";
  for (const RuleTotal& rule : rules) {
    absl::StrAppend(&text, "  ", rule.label, " (", FindRule(rule.rule)->counts, ": ", rule.count,
                    "): ", Listed(Concerned(problem, assessment, rule), kMostNames), "\n");
  }
  return text;
}

}  // namespace slotmend
