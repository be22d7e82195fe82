// A formula as an integer program, in the arrays that CBC loads.
#ifndef SLOTMEND_ENGINE_EXACT_MIP_INTEGER_PROGRAM_H_
#define SLOTMEND_ENGINE_EXACT_MIP_INTEGER_PROGRAM_H_

#include <set>
#include <vector>

#include "engine/exact/encoding/formula.h"

namespace slotmend {

// Column v - 1 is the formula's variable v; after them comes one for each excess. All are whole
// numbers, and the cost is minimised.
struct IntegerProgram {
  // It has the rows of the given groups. Unless `with_costs`, it only asks for those to hold.
  IntegerProgram(const Formula& formula, const std::set<int>& groups, bool with_costs);

  std::vector<double> ColumnsOf(const Formula& formula, const Assignment& assignment) const;

  std::vector<double> costs;
  double fixed_cost = 0;
  std::vector<double> column_least;
  std::vector<double> column_most;
  // Row r has the entries from row_starts[r] up to row_starts[r + 1].
  std::vector<int> row_starts = {0};
  std::vector<int> entry_columns;
  std::vector<double> entry_values;
  std::vector<double> row_least;
  std::vector<double> row_most;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_MIP_INTEGER_PROGRAM_H_
