// Asks the exact solvers whether a problem has a timetable with qualified teachers.
#ifndef SLOTMEND_ENGINE_EXPLAIN_PROOF_H_
#define SLOTMEND_ENGINE_EXPLAIN_PROOF_H_

#include <optional>

#include "absl/status/status.h"
#include "engine/explain/deadline.h"
#include "engine/instance.h"
#include "model/timetable.h"

namespace slotmend::explain {

struct ProofBudget {
  // For SAT.
  int conflicts = 0;
  // For CBC, whose linear program refutes at once the pigeonholes that SAT is slow at.
  int pivots = 0;
};

// Neither is set if the budget ran out, or a rule has no encoding.
struct Proof {
  bool is_impossible = false;
  // It has been checked against the definitions of the rules.
  std::optional<Timetable> timetable{};
};

// If CBC dies, `mip_process` says how.
Proof Prove(const Instance& instance, ProofBudget budget, const Deadline& deadline,
            absl::Status& mip_process);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_PROOF_H_
