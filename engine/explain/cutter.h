// Cuts a line of rules into requirements.
#ifndef SLOTMEND_ENGINE_EXPLAIN_CUTTER_H_
#define SLOTMEND_ENGINE_EXPLAIN_CUTTER_H_

#include <vector>

#include "engine/explain/requirements.h"
#include "engine/rule/compile/selection.h"

namespace slotmend::explain {

// Adds one for each teacher, group, room, class or block that `rule` covers, or one for all of it.
// `line` is what the rule was made from.
void CutLine(const Constraint& rule, const proto::Rule& line, const SelectorResolver& resolver,
             IdVector<RequirementId, Requirement>& list);

// Empty if a scope depends on rooms or periods, and so on any class.
std::vector<ClassId> LinkedClasses(const Constraint& rule);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_CUTTER_H_
