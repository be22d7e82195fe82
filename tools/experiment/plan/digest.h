// Short names for contents, the same on every machine and in every release.
#ifndef SLOTMEND_TOOLS_EXPERIMENT_PLAN_DIGEST_H_
#define SLOTMEND_TOOLS_EXPERIMENT_PLAN_DIGEST_H_

#include <string>

#include "engine/solver_config.pb.h"
#include "io/stored_problem.h"

namespace slotmend::experiment {

// 16 hexadecimal digits.
std::string Digest(const std::string& bytes);

// Of what was read, so a file's name, layout and comments do not count.
std::string Digest(const StoredProblem& stored);
std::string Digest(proto::SolverConfig config);

}  // namespace slotmend::experiment

#endif  // SLOTMEND_TOOLS_EXPERIMENT_PLAN_DIGEST_H_
