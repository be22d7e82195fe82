// Every feasible timetable of a tiny problem, found from the definitions of its rules alone.
#ifndef SLOTMEND_TOOLS_ORACLE_CENSUS_H_
#define SLOTMEND_TOOLS_ORACLE_CENSUS_H_

#include <cstdint>
#include <functional>
#include <limits>

#include "engine/instance.h"

namespace slotmend::oracle {

struct CensusOptions {
  // Else a lecture may have any teacher, or none, as in a timetable that a person has edited.
  bool qualified_teachers = false;
  // A lecture that needs no room may be given one all the same.
  bool needless_rooms = false;
  // If set, it finds the timetables that break this rule and keep all the others.
  const Constraint* broken = nullptr;
  int64_t most_steps = std::numeric_limits<int64_t>::max();
};

// Tries each period and room for each lecture, and none. `visit` returns whether to go on. False if
// it ran out of steps.
bool TakeCensus(const Instance& instance, const CensusOptions& options,
                const std::function<bool(const Timetable&)>& visit);

}  // namespace slotmend::oracle

#endif  // SLOTMEND_TOOLS_ORACLE_CENSUS_H_
