// Runs the oracle on as many problems as asked. docs/proofs.md explains it.
#include <iostream>

#include "gflags/gflags.h"
#include "tools/oracle/oracle.h"

DEFINE_int32(problems, 1000, "How many problems to examine.");
DEFINE_uint64(first_seed, 0, "The seed of the first; a fault names its own.");
DEFINE_bool(larger, false, "Small schools with a planted timetable, instead of tiny problems.");
DEFINE_int32(slow_every, 1, "Run CBC, explain and solve on one problem in so many.");
DEFINE_int32(most_faults, 5, "Stop after so many faults.");

int main(int argc, char** argv) {
  using slotmend::oracle::Size;
  gflags::ParseCommandLineFlags(&argc, &argv, /*remove_flags=*/true);
  const slotmend::oracle::Findings findings =
      slotmend::oracle::Examine({.size = FLAGS_larger ? Size::kSmallSchool : Size::kTiny,
                                 .problems = FLAGS_problems,
                                 .first_seed = FLAGS_first_seed,
                                 .slow_every = std::max(1, FLAGS_slow_every),
                                 .most_faults = FLAGS_most_faults});
  for (const auto& [name, count] : findings.rules)
    std::cout << "rule " << name << ": hard " << count.hard << ", binding " << count.binding
              << "\n";
  for (const auto& [name, count] : findings.checks)
    std::cout << "check " << name << ": " << count << "\n";
  for (const std::string& fault : findings.faults) std::cout << fault << "\n";
  std::cout << findings.problems << " problems, " << findings.feasible << " feasible, "
            << findings.too_loose << " more too loose to try, " << findings.faults.size()
            << " faults\n";
  return findings.faults.empty() ? 0 : 1;
}
