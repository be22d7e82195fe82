// Mid-term repair: mends and completes a timetable, moving as little as it can.
#ifndef SLOTMEND_TOOLS_MEND_MEND_H_
#define SLOTMEND_TOOLS_MEND_MEND_H_

#include "engine/solve.h"

namespace slotmend {

// Whether it is infeasible or incomplete.
bool NeedsMending(const Instance& instance, const Timetable& timetable);

// Solve() from `options.start`, which must be set, on a copy of the problem with wishes that each
// lecture stay as it is. They outrank the soft rules, and a period or a teacher outranks a room.
// `instance` is `source` compiled; the result and the progress are in its costs.
absl::StatusOr<SolveResult> Mend(const proto::Problem& source, const Instance& instance,
                                 const proto::SolverConfig& config, const SolveOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_MEND_MEND_H_
