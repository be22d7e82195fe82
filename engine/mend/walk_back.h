// Takes back the moves that turn out not to be needed.
#ifndef SLOTMEND_ENGINE_MEND_WALK_BACK_H_
#define SLOTMEND_ENGINE_MEND_WALK_BACK_H_

#include <functional>

#include "engine/exact/stop.h"
#include "engine/mend/published.h"
#include "model/random.h"

namespace slotmend {

// Puts each moved lesson of a feasible timetable back, along with the moved ones that are then in
// its way. `accept` is offered each feasible result, and says whether to go on from it.
void WalkBack(const Published& published, const Timetable& timetable,
              const std::function<bool(const Timetable&)>& accept, const Stop& stop);

// The feasible timetable with one moved lesson put back, and all the moved ones that this leads to.
// What is broken then was broken before any of them moved, and can be mended in another way.
Timetable WithAChainPutBack(const Published& published, const Timetable& timetable, Random& random,
                            const Stop& stop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_WALK_BACK_H_
