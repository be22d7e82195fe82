// Which lecture of a class stands for which lesson. It matters only to pins and to the search's
// ties.
#ifndef SLOTMEND_ENGINE_MEND_NUMBERING_H_
#define SLOTMEND_ENGINE_MEND_NUMBERING_H_

#include "engine/mend/published.h"

namespace slotmend {

// The same lessons, numbered so that those which the search ties together start together.
// The timetable itself if that would cost more.
Timetable NumberedForSearch(const Instance& instance, const Timetable& timetable);

// The same lessons, each with the number that it had, likewise.
Timetable NumberedAsPublished(const Published& published, const Timetable& timetable);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_NUMBERING_H_
