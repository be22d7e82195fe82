// What sheets can say, but seldom mean.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_

#include "io/native/messages/reading.h"
#include "model/problem.pb.h"

namespace slotmend {

// Warns of "Core" beside "core" among the names that no sheet declares, and of "Mon 1, 2".
void WarnOfSlips(const proto::Problem& problem, Reading& reading);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SLIPS_H_
