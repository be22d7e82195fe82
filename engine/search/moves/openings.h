// What a phase may do to the timetable before its loop begins.
#ifndef SLOTMEND_ENGINE_SEARCH_MOVES_OPENINGS_H_
#define SLOTMEND_ENGINE_SEARCH_MOVES_OPENINGS_H_

#include "engine/search/draft.h"
#include "engine/search/loop/search_state.h"
#include "model/random.h"

namespace slotmend {

// Gives each unplaced lecture a random free teacher tuple and room tuple, and a virtual teacher or
// room where none is left. Unless `uncoupled`, the two are of the same period.
void AssignAtRandom(SearchState& state, bool uncoupled, Random& random);

// Gives each unplaced lecture a random start in a period that is not full, and the least
// sought-after room that is free then. With no such room it stays unplaced, or with `redraw` it
// tries other starts first.
void AssignFirstFit(SearchState& state, bool redraw, Draft& draft, Random& random);

// Unplaces lectures, fewest first, until no hard rule is broken that this can mend.
void UnplaceBroken(SearchState& state);

// Classes keep their teachers.
void UnplaceAll(SearchState& state);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_MOVES_OPENINGS_H_
