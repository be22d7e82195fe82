// Tests every claim of optimality and impossibility against the definitions of the rules.
#ifndef SLOTMEND_TOOLS_ORACLE_ORACLE_H_
#define SLOTMEND_TOOLS_ORACLE_ORACLE_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "tools/oracle/problems.h"

namespace slotmend::oracle {

struct Options {
  // Tiny problems have all their timetables tried. Larger ones are judged by a planted one.
  Size size = Size::kTiny;
  int problems = 1000;
  uint64_t first_seed = 0;
  // The checks that run CBC or a search take far longer, and get one problem in so many.
  int slow_every = 1;
  int most_faults = 5;
};

struct Findings {
  struct RuleCount {
    int hard = 0;
    // Some timetable broke this rule and no other.
    int binding = 0;
  };

  // Each with its seed and problem.
  std::vector<std::string> faults;
  int problems = 0;
  int feasible = 0;
  // Drawn, but with too many timetables to try. They are not among `problems`.
  int too_loose = 0;
  // By the name of the check, how many problems it has seen.
  std::map<std::string, int> checks;
  // By the name of the rule, in how many problems.
  std::map<std::string, RuleCount> rules;
};

Findings Examine(const Options& options);

}  // namespace slotmend::oracle

#endif  // SLOTMEND_TOOLS_ORACLE_ORACLE_H_
