// The one kind in which FET counts an activity as often as it is listed.
#ifndef SLOTMEND_IO_FET_MIN_SIMULTANEOUS_H_
#define SLOTMEND_IO_FET_MIN_SIMULTANEOUS_H_

#include "io/fet/entry.h"

namespace slotmend::fet {

void MinSimultaneous(Entry& entry);

}  // namespace slotmend::fet

#endif  // SLOTMEND_IO_FET_MIN_SIMULTANEOUS_H_
