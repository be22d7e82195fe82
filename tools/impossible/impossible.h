// Plain reasons why a problem has no feasible timetable, found by counting and without a search.
#ifndef SLOTMEND_TOOLS_IMPOSSIBLE_IMPOSSIBLE_H_
#define SLOTMEND_TOOLS_IMPOSSIBLE_IMPOSSIBLE_H_

#include <string>
#include <vector>

#include "engine/instance.h"

namespace slotmend {

// Each is a proof, as "teacher T12 has 27 lessons and is available for 24 periods". Finding none
// proves nothing. A lesson is one period of a lecture.
std::vector<std::string> FindImpossibilities(const Instance& instance);

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_IMPOSSIBLE_IMPOSSIBLE_H_
