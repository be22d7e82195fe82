// Resolves the names in a problem's things.
#ifndef SLOTMEND_MODEL_COMPILE_PROBLEM_H_
#define SLOTMEND_MODEL_COMPILE_PROBLEM_H_

#include <optional>
#include <string>
#include <vector>

#include "model/mistakes.h"
#include "model/problem.h"

namespace slotmend {
namespace proto {
class Course;
class Problem;
}  // namespace proto

// Ids follow the order of the proto. After a mistake the result is still consistent, less whatever
// was wrong, so that the rules can be checked too; it is empty if the problem is past the limits.
std::optional<Problem> CompileProblem(const proto::Problem& source, Mistakes& mistakes);

// What the course's class of that index is called, given the names of its groups.
std::string ClassName(const proto::Course& course, int index,
                      const std::vector<std::string>& groups);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_COMPILE_PROBLEM_H_
