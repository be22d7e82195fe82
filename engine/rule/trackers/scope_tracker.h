// The delta that every rule has for free: its touched scopes, costed through the overlay.
#ifndef SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_TRACKER_H_
#define SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_TRACKER_H_

#include "engine/rule/tracker.h"

namespace slotmend {

std::unique_ptr<Tracker> MakeScopeTracker(const Timetable& timetable,
                                          const std::vector<Term>& terms);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_TRACKERS_SCOPE_TRACKER_H_
