// Public. The built-in methods: named configs.
#ifndef SLOTMEND_STRATEGIES_METHODS_H_
#define SLOTMEND_STRATEGIES_METHODS_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

// Sorted.
std::vector<std::string> MethodNames();
// As a commented text proto, to copy and edit.
absl::StatusOr<std::string> MethodText(const std::string& name);
absl::StatusOr<proto::SolverConfig> FindMethod(const std::string& name);

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_METHODS_H_
