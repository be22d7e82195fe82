// What a phase may do to the timetable before its loop begins.
#ifndef SLOTMEND_ENGINE_SEARCH_OPENINGS_H_
#define SLOTMEND_ENGINE_SEARCH_OPENINGS_H_

#include "engine/search/search_state.h"
#include "model/random.h"

namespace slotmend {

// Gives each unplaced lecture a random free teacher tuple and room tuple, and a virtual teacher or
// room where none is left. Unless `uncoupled`, the two are of the same period.
void AssignAtRandom(SearchState& state, bool uncoupled, Random& random);

// Unplaces lectures, fewest first, until no hard rule is broken that this can mend.
void UnplaceBroken(SearchState& state);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_OPENINGS_H_
