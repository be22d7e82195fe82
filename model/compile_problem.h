// Resolves the names in a problem's things.
#ifndef SLOTMEND_MODEL_COMPILE_PROBLEM_H_
#define SLOTMEND_MODEL_COMPILE_PROBLEM_H_

#include <optional>

#include "model/mistakes.h"
#include "model/problem.h"

namespace slotmend {
namespace proto {
class Problem;
}  // namespace proto

// Ids follow the order of the proto. After a mistake the result is still consistent, less whatever
// was wrong, so that the rules can be checked too; it is empty if the problem is past the limits.
std::optional<Problem> CompileProblem(const proto::Problem& source, Mistakes& mistakes);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_COMPILE_PROBLEM_H_
