// Finds the classes of an old timetable in today's problem, by what they are.
#ifndef SLOTMEND_IO_START_CLASS_MATCHING_H_
#define SLOTMEND_IO_START_CLASS_MATCHING_H_

#include <map>
#include <string>

#include "io/format.h"

namespace slotmend {

// By the old name. No class is found twice, and one that is gone is left out.
using ClassMatches = std::map<std::string, ClassId>;

// `problem` is `source` compiled.
ClassMatches MatchClasses(const LessonList& list, const proto::Problem& source,
                          const Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_START_CLASS_MATCHING_H_
