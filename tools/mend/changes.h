// How a timetable differs from an earlier one.
#ifndef SLOTMEND_TOOLS_MEND_CHANGES_H_
#define SLOTMEND_TOOLS_MEND_CHANGES_H_

#include <string>
#include <vector>

#include "model/timetable.h"

namespace slotmend {

struct Change {
  LectureId lecture;  // As the new timetable numbers it.
  Placement before;   // Unplaced for a lecture that is new.
};

// In the order of the lectures. Equal lectures of a class that only traded numbers are no change.
std::vector<Change> FindChanges(const Timetable& before, const Timetable& after);

// "Art 9B: Mon 3 in R1 -> Tue 2 in R4", with the teachers if they differ.
std::string Describe(const Timetable& after, const Change& change);

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_MEND_CHANGES_H_
