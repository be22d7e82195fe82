// Public. Scores a timetable from the definitions of its rules, and names what is broken.
#ifndef SLOTMEND_ENGINE_ASSESSMENT_H_
#define SLOTMEND_ENGINE_ASSESSMENT_H_

#include <string>
#include <vector>

#include "engine/instance.h"

namespace slotmend {

struct Violation {
  const Constraint* constraint = nullptr;
  ScopeId scope;
  int count = 0;
  int64_t cost = 0;
  // Sorted.
  std::vector<LectureId> culprits;
};

// All the lines of a problem that have one label and strength.
struct RuleTotal {
  std::string label;
  std::string rule;
  Strength strength = Strength::kHard;
  int64_t count = 0;
  int64_t cost = 0;
};

struct Assessment {
  Cost cost;
  // Broken or not, the strongest first.
  std::vector<RuleTotal> rules;
  // In the order of `rules`.
  std::vector<Violation> violations;
};

Assessment Assess(const Instance& instance, const Timetable& timetable);

// The weighted cost of one constraint, and of all.
int64_t Recount(const Constraint& constraint, const View& view);
Cost Recount(const Instance& instance, const View& view);

// "9B on Mon".
std::string Describe(const Problem& problem, const Subject& subject);
// "9B on Mon: lessons over the daily limit: 2 (Maths 9B at Mon 6 in R1, ...)".
std::string Describe(const Timetable& timetable, const Violation& violation);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_ASSESSMENT_H_
