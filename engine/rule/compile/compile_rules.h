// Turns a problem's list of rules, and those that are on by default, into constraints.
#ifndef SLOTMEND_ENGINE_RULE_COMPILE_COMPILE_RULES_H_
#define SLOTMEND_ENGINE_RULE_COMPILE_COMPILE_RULES_H_

#include <memory>
#include <vector>

#include "engine/rule/constraint.h"
#include "model/mistakes.h"

namespace slotmend {
namespace proto {
class Problem;
}  // namespace proto

// A line that is repeated counts once. Lines of weight 0, and those with no scope, are left out.
std::vector<std::unique_ptr<Constraint>> CompileRules(const proto::Problem& source,
                                                      const Problem& problem, Mistakes& mistakes,
                                                      Mistakes& warnings);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_COMPILE_COMPILE_RULES_H_
