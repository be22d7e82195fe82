// Random moves of every kind, drawn without regard to any rule.
#ifndef SLOTMEND_ENGINE_TESTING_RANDOM_MOVES_H_
#define SLOTMEND_ENGINE_TESTING_RANDOM_MOVES_H_

#include "engine/rule/domains.h"
#include "model/random.h"
#include "model/timetable.h"

namespace slotmend {

// A move that the timetable allows: placing and unplacing, shifts, swaps, multi-swaps, exchanges
// between two periods, tied lectures together, changes of room and teacher, and split tuples. Most
// need no virtual tuple.
Move DrawMove(const Timetable& timetable, const Domains& domains, Random& random);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_TESTING_RANDOM_MOVES_H_
