// What a problem is like, as far as that decides how its timetable is shown.
#ifndef SLOTMEND_IO_REPORT_TRAITS_H_
#define SLOTMEND_IO_REPORT_TRAITS_H_

#include <string>
#include <vector>

#include "model/problem.h"

namespace slotmend {

// The class's name, less the groups that an automatic name ends with: "Maths" for "Maths 9B".
std::string LessonTitle(const Problem& problem, const Class& taught);

bool IsSingleStudent(const Attendee& group);

// Some room is shared, and most classes meet just once.
bool IsExamSession(const Problem& problem);

// The largest groups whose students spend most of the week together: 9A and 9B, rather than Year 9
// or the halves of 9A. Never single students. In the order of the problem.
std::vector<AttendeeId> MainGroups(const Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_TRAITS_H_
