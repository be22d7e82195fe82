// The delta of DayConstraints where classes are large and all their students have the same rules:
// a bit for each student, so that a day is costed for hundreds of them by each instruction.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_CROWD_TRACKER_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_CROWD_TRACKER_H_

#include "engine/rule/trackers/agenda_book.h"
#include "engine/rule/trackers/day_tables.h"

namespace slotmend {

// AVX2 cannot count bits, and measured no quicker than the portable code.
enum class Instructions { kPortable, kAvx512 };

// The widest that this processor has.
Instructions BestInstructions();

// Null where it cannot be used, or where a table for each student would be quicker.
std::unique_ptr<Tracker> MakeCrowdTracker(const Timetable& timetable, const AgendaBook& book,
                                          const DayTables& tables,
                                          Instructions instructions = BestInstructions());

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_CROWD_TRACKER_H_
