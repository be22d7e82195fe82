// What each prover may say of a problem whose truth is known.
#ifndef SLOTMEND_TOOLS_ORACLE_CHECKS_H_
#define SLOTMEND_TOOLS_ORACLE_CHECKS_H_

#include <optional>
#include <string>

#include "tools/oracle/problems.h"

namespace slotmend::oracle {

struct Truth {
  // The cheapest feasible timetable that is known.
  std::optional<Timetable> best;
  int64_t cost = 0;
  // Some feasible timetable has only qualified teachers.
  bool has_qualified = false;
  // Every timetable was tried, so there is none better.
  bool is_complete = false;
};

bool HasQualifiedTeachers(const Timetable& timetable);

// Each returns what is wrong, or nothing.
std::string FaultInCertainties(const Instance& instance, const Timetable& feasible);
std::string FaultInFormulas(const Instance& instance, const Timetable& feasible);
std::string FaultInCounting(const DrawnProblem& problem, const Truth& truth);
std::string FaultInBound(const DrawnProblem& problem, const Truth& truth);
std::string FaultInSplitBound(const DrawnProblem& problem, const Truth& truth);
std::string FaultInTwoStage(const DrawnProblem& problem, const Truth& truth);
std::string FaultInCbc(const DrawnProblem& problem, const Truth& truth);
std::string FaultInExplanation(const DrawnProblem& problem, const Truth& truth);
std::string FaultInSolve(const DrawnProblem& problem, const Truth& truth);

}  // namespace slotmend::oracle

#endif  // SLOTMEND_TOOLS_ORACLE_CHECKS_H_
