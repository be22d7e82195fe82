// Where to look for a conflict first.
#ifndef SLOTMEND_ENGINE_EXPLAIN_SUSPECTS_H_
#define SLOTMEND_ENGINE_EXPLAIN_SUSPECTS_H_

#include <vector>

#include "engine/explain/requirements.h"
#include "model/timetable.h"

namespace slotmend::explain {

// The classes of `kept`: first those that are to blame for what `draft` breaks, then those that
// have the most people, rooms and rules in common with them.
std::vector<ClassId> BySuspicion(const Requirements& all, const RequirementSet& kept,
                                 const Timetable& draft);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_SUSPECTS_H_
