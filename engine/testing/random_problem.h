// Small random problems that use every feature of the model.
#ifndef SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_
#define SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_

#include "engine/rule/registry.h"
#include "model/random.h"

namespace slotmend {

namespace proto {
class Problem;
}  // namespace proto

// Successive numbers take turns at being plain, as competition files are and the trackers' quick
// paths need; a school; a week of over 64 periods; and days too long for a table.
void DrawThings(int number, Random& random, proto::Problem& source);

// Adds up to three lines that the rule accepts, of any strength, weight and selector.
void DrawLines(const RuleInfo& rule, Random& random, proto::Problem& source);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_RANDOM_PROBLEM_H_
