// A formula as clauses.
#ifndef SLOTMEND_ENGINE_EXACT_SAT_CLAUSES_H_
#define SLOTMEND_ENGINE_EXACT_SAT_CLAUSES_H_

#include <set>

#include "engine/exact/sat/sat_solver.h"

namespace slotmend {

class Clauses {
 public:
  // Costs `weight` for each true literal after the first `free`.
  struct Price {
    Literals literals;
    int free = 0;
    int64_t weight = 1;
  };
  Clauses(const Formula& formula, SatSolver& solver) : formula_(formula), solver_(solver) {}

  // All but the groups that may wait. False if it was stopped or ran out of memory.
  bool AddEager(const Stop& stop);
  // Add the waiting groups that the model breaks, and say whether there were any.
  bool AddBrokenRows(const Assignment& model);
  bool AddBrokenExcesses(const Assignment& model);
  // What the parts added since the last call cost, beside the formula's fixed cost.
  std::vector<Price> TakePrices() { return std::exchange(prices_, {}); }

 private:
  void AddCharges();
  void Add(const Formula::Gate& gate);
  void Add(const Formula::Row& row);
  void Add(const Formula::Excess& excess);
  void AtMostOne(const Literals& literals, Literal unless);
  template <typename Part, typename IsBroken>
  bool AddBroken(const std::vector<Part>& parts, const IsBroken& is_broken);

  const Formula& formula_;
  SatSolver& solver_;
  std::set<int> added_groups_ = {Formula::kEager};
  std::vector<Price> prices_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SAT_CLAUSES_H_
