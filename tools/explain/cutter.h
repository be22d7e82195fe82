// Cuts a line of rules into requirements.
#ifndef SLOTMEND_TOOLS_EXPLAIN_CUTTER_H_
#define SLOTMEND_TOOLS_EXPLAIN_CUTTER_H_

#include <vector>

#include "engine/rule/selection.h"
#include "tools/explain/requirements.h"

namespace slotmend::explain {

// Adds one for each teacher, group, room, class or block that `rule` covers, or one for all of it.
// `line` is what the rule was made from.
void CutLine(const Constraint& rule, const proto::Rule& line, const SelectorResolver& resolver,
             IdVector<RequirementId, Requirement>& list);

// Empty if a scope depends on rooms or periods, and so on any class.
std::vector<ClassId> LinkedClasses(const Constraint& rule);

}  // namespace slotmend::explain

#endif  // SLOTMEND_TOOLS_EXPLAIN_CUTTER_H_
