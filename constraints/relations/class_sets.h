// The sets of classes that the rules about relations cover.
#ifndef SLOTMEND_CONSTRAINTS_RELATIONS_CLASS_SETS_H_
#define SLOTMEND_CONSTRAINTS_RELATIONS_CLASS_SETS_H_

#include <vector>

#include "engine/rule/class_constraint.h"

namespace slotmend {

using ClassSets = std::vector<ClassSetConstraint::ClassSet>;

// Each class of the parameter `classes` with the next.
ClassSets ListedNeighbours(RuleSetup& setup);

// The selected classes that have lectures. So many that their pairs would fill the memory are a
// mistake.
std::vector<ClassId> ClassesToPair(RuleSetup& setup);

// Each two of `classes`.
ClassSets AllPairs(const std::vector<ClassId>& classes);

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_RELATIONS_CLASS_SETS_H_
