// One week of lessons, drawn with box characters.
#ifndef SLOTMEND_IO_REPORT_WEEK_TEXT_H_
#define SLOTMEND_IO_REPORT_WEEK_TEXT_H_

#include <string>
#include <vector>

#include "model/timetable.h"

namespace slotmend {

// The week of `group`, whose lessons name their rooms; or with none, that of a room, whose lessons
// name their groups. Days that do not fit in `width` columns go on in a further grid. Unplaced
// lectures are left out.
std::string WeekText(const Timetable& timetable, const std::vector<LectureId>& lectures,
                     AttendeeId group, int width);

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_WEEK_TEXT_H_
