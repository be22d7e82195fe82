// Counts literals in unary, as clauses (Bailleux and Boufkhad, 2003), only as far as it is asked.
#ifndef SLOTMEND_ENGINE_EXACT_SAT_TOTALIZER_H_
#define SLOTMEND_ENGINE_EXACT_SAT_TOTALIZER_H_

#include <memory>
#include <span>

#include "engine/exact/sat/sat_solver.h"

namespace slotmend {

class Totalizer {
 public:
  // Its outputs are true whenever they should be; `both_ways`, also only then.
  Totalizer(std::span<const Literal> inputs, bool both_ways);

  int size() const { return size_; }
  // At least `count` inputs are true.
  Literal AtLeast(int count, SatSolver& solver);

 private:
  void Extend(int count, SatSolver& solver);
  Literal Output(int count) const {
    return count == 0 ? kAlways : count > size_ ? kNever : outputs_[count - 1];
  }

  int size_;
  bool both_ways_;
  Literals outputs_;
  std::unique_ptr<Totalizer> left_;
  std::unique_ptr<Totalizer> right_;
};

// For each total that the sum can reach, in rising order, a literal that is true if it does. Totals
// above `cap` count as `cap`.
Sum Totals(std::span<const Summand> sum, int64_t cap, SatSolver& solver);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_SAT_TOTALIZER_H_
