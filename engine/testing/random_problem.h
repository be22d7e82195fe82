// Small random problems that use every feature of the model.
#ifndef SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_
#define SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_

#include "engine/rule/registry.h"
#include "model/random.h"

namespace slotmend {

namespace proto {
class Problem;
class Rule;
}  // namespace proto

// Successive numbers take turns at being plain, as competition files are and the trackers' quick
// paths need; a school; a week of over 64 periods; and days too long for a table.
void DrawThings(int number, Random& random, proto::Problem& source);

// Of any strength, weight and selector; the rule may refuse it. The problem's teachers, groups,
// rooms, courses and classes are T0, G0, R0, K0, C0 and so on.
proto::Rule DrawLine(const RuleInfo& rule, const proto::Problem& source, Random& random);

// Adds up to three lines that the rule accepts.
void DrawLines(const RuleInfo& rule, Random& random, proto::Problem& source);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_
