// Conflicts of ten kinds, planted in a generated school, and a check of what is said of them.
#ifndef SLOTMEND_TOOLS_PLANTED_PLANTED_H_
#define SLOTMEND_TOOLS_PLANTED_PLANTED_H_

#include <string>
#include <vector>

#include "engine/explain/explanation.h"

namespace slotmend::explain {

struct Planted {
  std::string name;
  proto::Problem problem;
  // The rules that the conflict must name.
  std::vector<std::string> rules;
};

// The school needs at least 400 students.
std::vector<Planted> PlantConflicts(int students, uint64_t seed);

// What is wrong with the explanation of a planted conflict; empty if nothing. It searches afresh
// for the timetables that show the conflict to be minimal and the relaxation to work.
std::string Fault(const Planted& planted, const Requirements& all, const Explanation& explanation);

}  // namespace slotmend::explain

#endif  // SLOTMEND_TOOLS_PLANTED_PLANTED_H_
