// The deltas of DayConstraint and WeekConstraint.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_TRACKERS_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_TRACKERS_H_

#include "engine/rule/tracker.h"

namespace slotmend {

std::unique_ptr<Tracker> MakeDayTracker(const Timetable& timetable, const std::vector<Term>& terms);
std::unique_ptr<Tracker> MakeWeekTracker(const Timetable& timetable,
                                         const std::vector<Term>& terms);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_AGENDA_TRACKERS_H_
