// Keeps lessons at their time of day when slots have been inserted, removed or renamed.
#ifndef SLOTMEND_IO_NATIVE_BELLS_H_
#define SLOTMEND_IO_NATIVE_BELLS_H_

#include <string>
#include <vector>

#include "io/native/lessons.h"

namespace slotmend {

// "3 at 11:20"; empty without a bell time. The slot is in it so that an edit of the slot shows.
std::string BellOf(const Period& period);

// Gives each line the slot that its bell means today. True, after a warning, if the two have
// parted.
bool FollowBells(const Problem& problem, std::vector<LessonLine>& lines,
                 std::vector<std::string>& warnings);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_BELLS_H_
