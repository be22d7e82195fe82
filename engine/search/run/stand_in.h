// The search that gets the time which a dead solver has left.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_STAND_IN_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_STAND_IN_H_

#include "engine/solver_config.pb.h"

namespace slotmend {

// Repairs a timetable and then anneals it, with strategies that are linked in.
const proto::SolverConfig& StandInMethod();

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_STAND_IN_H_
