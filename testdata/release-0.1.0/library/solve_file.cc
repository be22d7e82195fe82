// Usage: solve_file PROBLEM OUTPUT
#include <iostream>

#include "engine/solve.h"
#include "io/stored_problem.h"
#include "strategies/methods.h"

namespace {

absl::Status SolveFile(const std::string& path, const std::string& output) {
  const auto stored = slotmend::StoredProblem::Read(path, {});
  if (!stored.ok()) return stored.status();
  for (const std::string& warning : stored->warnings()) std::cerr << warning << "\n";

  const auto result = slotmend::Solve(stored->instance(), *slotmend::FindMethod("default"),
                                      {.time_limit_seconds = 5});
  if (!result.ok()) return result.status();
  std::cout << result->cost << "\n";
  return stored->WriteTimetable(output, result->timetable);
}

}  // namespace

int main(int argc, char** argv) {
  const absl::Status status = argc == 3
                                  ? SolveFile(argv[1], argv[2])
                                  : absl::InvalidArgumentError("Usage: solve_file PROBLEM OUTPUT");
  if (!status.ok()) std::cerr << status.message() << "\n";
  return status.ok() ? 0 : 1;
}
