// Finds a timetable for some requirements, or else few of them that cannot hold together.
#ifndef SLOTMEND_ENGINE_EXPLAIN_CONFLICT_SEARCH_H_
#define SLOTMEND_ENGINE_EXPLAIN_CONFLICT_SEARCH_H_

#include <string>
#include <vector>

#include "engine/explain/judge.h"

namespace slotmend::explain {

struct Conflict {
  RequirementSet members;
  // Else a search has failed on them, and no more.
  bool is_proven = false;
  // For each member that is not basic, a timetable was found that keeps all the others.
  bool is_minimal = false;
  // The basic members that were shown neither to be needed nor not to be.
  RequirementIds unsettled{};
  // What counting alone says of it, if anything.
  std::vector<std::string> counts{};
  // The problem would allow a class to go to a teacher who is not its own, and the proof does not.
  bool rests_on_qualified_teachers = false;
};

// None if there is a timetable. Each of the `rounds` tries four times as hard as the last.
std::optional<Conflict> FindConflict(const Requirements& all, const RequirementSet& kept,
                                     Judge& judge, const Deadline& deadline, int rounds);

}  // namespace slotmend::explain

#endif  // SLOTMEND_ENGINE_EXPLAIN_CONFLICT_SEARCH_H_
