// Checks that a hard rule only rules out what breaks it.
#ifndef SLOTMEND_ENGINE_TESTING_NARROWING_CHECK_H_
#define SLOTMEND_ENGINE_TESTING_NARROWING_CHECK_H_

#include <string>

#include "engine/rule/constraint.h"
#include "model/random.h"

namespace slotmend {

// Builds timetables that do what Narrow() forbids, and names one that costs nothing, or returns "".
std::string FaultInNarrowing(const Constraint& constraint, Random& random);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_NARROWING_CHECK_H_
