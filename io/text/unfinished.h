// What a writer that was killed leaves behind, so that no reader takes its work for whole.
#ifndef SLOTMEND_IO_TEXT_UNFINISHED_H_
#define SLOTMEND_IO_TEXT_UNFINISHED_H_

#include <string_view>

namespace slotmend {

// A file that is overwritten in place begins with this, or a short one with a part of it, until the
// rest is there.
inline constexpr std::string_view kUnfinishedFileMark =
    "\x7fSlotmend has not finished this file.\n";

// A folder has this file while its files are replaced.
inline constexpr char kUnfinishedFolderMark[] = "slotmend-unfinished.txt";

}  // namespace slotmend

#endif  // SLOTMEND_IO_TEXT_UNFINISHED_H_
