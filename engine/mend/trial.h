// Tries a few lectures elsewhere in a feasible timetable, and sees what that breaks.
#ifndef SLOTMEND_ENGINE_MEND_TRIAL_H_
#define SLOTMEND_ENGINE_MEND_TRIAL_H_

#include <map>
#include <vector>

#include "engine/assessment.h"
#include "engine/mend/published.h"
#include "engine/rule/trackers/scope_index.h"

namespace slotmend {

using Rebookings = std::map<LectureId, Placement>;

// For each lecture that has moved, its old place, as far as that still exists.
Rebookings WaysBack(const Published& published, const Timetable& timetable);

class Trial {
 public:
  Trial(const Instance& instance, Timetable timetable);

  const Timetable& timetable() const { return timetable_; }
  // Returns the hard and firm scopes that are broken then.
  std::vector<Violation> Try(const Rebookings& rebookings);
  void TakeBack() { timetable_.Apply(move_); }

 private:
  Timetable timetable_;
  ScopeIndex index_;
  Move move_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_TRIAL_H_
