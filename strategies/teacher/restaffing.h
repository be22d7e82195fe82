// Changing who teaches a class, for the strategies that do.
#ifndef SLOTMEND_STRATEGIES_TEACHER_RESTAFFING_H_
#define SLOTMEND_STRATEGIES_TEACHER_RESTAFFING_H_

#include <optional>

#include "engine/search/draft.h"
#include "model/random.h"

namespace slotmend {

// A class goes to `teacher`. To keep the loads even, one of that teacher's classes may go to
// `former` in return.
struct Restaffing {
  ClassId class_id;
  TeacherId teacher;
  ClassId in_return{};
  TeacherId former{};
};

std::optional<Restaffing> DrawRestaffing(const Timetable& timetable, LectureId lecture,
                                         Random& random);

// Lectures that the new teachers cannot give where they are end up unplaced in the draft.
void Restaff(const Restaffing& change, const Problem& problem, const Domains& domains,
             Draft& draft);

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_TEACHER_RESTAFFING_H_
