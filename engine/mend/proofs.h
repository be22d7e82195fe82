// The exact searches of a mending, over the whole problem. Each goes on where it last stopped.
#ifndef SLOTMEND_ENGINE_MEND_PROOFS_H_
#define SLOTMEND_ENGINE_MEND_PROOFS_H_

#include <optional>

#include "engine/mend/mending.h"
#include "engine/mend/minimiser.h"

namespace slotmend {

// Slices are in the budget's seconds.
class MendProofs {
 public:
  explicit MendProofs(Mending& mending);

  // Raises the bound on the lessons moved.
  void ProveCount(double slice);
  // No more is to be learnt about that number.
  bool HasFewest() const;
  // Whether no timetable is nearer than the best one.
  bool ProveDistance(double slice);
  // Whether the best timetable is the optimum of these terms, which must be the same in each call.
  // Only a small problem is tried.
  bool ProveLast(const Goal::Terms& terms, double slice);

 private:
  // A goal, and the search for its optimum.
  struct GoalProof {
    GoalProof(const Mending& mending, const Goal::Terms& terms);

    Goal goal;
    Minimiser minimiser;
  };

  void FitRooms(const Timetable& periods, double slice);
  bool Minimise(GoalProof& proof, double slice);

  Mending& mending_;
  const bool rooms_are_few_;
  std::optional<GoalProof> count_proof_;
  std::optional<GoalProof> distance_proof_;
  std::optional<GoalProof> last_proof_;
  bool count_proof_is_done_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_PROOFS_H_
