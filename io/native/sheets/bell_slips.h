// Slips in the slots of the day.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_BELL_SLIPS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_BELL_SLIPS_H_

#include <string>

#include "model/mistakes.h"
#include "model/problem.h"
#include "model/problem.pb.h"

namespace slotmend {

// "Lunch", "Morning break" or "Reg", but not "After lunch".
bool SoundsLikeABreak(const std::string& slot_name);

// Slots that overlap or run backwards, and a long pause that a double could span.
void FindBellSlips(const proto::Problem& source, const Problem& problem, Mistakes& slips);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_BELL_SLIPS_H_
