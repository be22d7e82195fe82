// Some of the requirements of a problem, as a problem of their own.
#ifndef SLOTMEND_ENGINE_EXPLAIN_SUBPROBLEM_H_
#define SLOTMEND_ENGINE_EXPLAIN_SUBPROBLEM_H_

#include "engine/explain/relief.h"

namespace slotmend::explain {

// It has the same things under the same ids, except that a class which takes no part has no
// lectures. Nothing in it is soft.
proto::Problem Subproblem(const Requirements& all, const RequirementSet& kept,
                          const Reliefs& reliefs = {});

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_SUBPROBLEM_H_
