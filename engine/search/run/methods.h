// The built-in methods, for the parts of the engine that run searches of their own.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_METHODS_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_METHODS_H_

#include <string>

#include "absl/status/statusor.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

using MethodFinder = absl::StatusOr<proto::SolverConfig> (*)(const std::string& name);

// The strategies set it as they are linked in.
inline MethodFinder method_finder = nullptr;

inline absl::StatusOr<proto::SolverConfig> BuiltInMethod(const std::string& name) {
  if (method_finder != nullptr) return method_finder(name);
  return absl::FailedPreconditionError("the built-in methods are not linked in");
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_METHODS_H_
