// Slips in who meets whom, and where.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_CLASS_SLIPS_H_
#define SLOTMEND_IO_NATIVE_SHEETS_CLASS_SLIPS_H_

#include "model/mistakes.h"
#include "model/problem.h"
#include "model/problem.pb.h"

namespace slotmend {

// Meetings that book one teacher, classes without students, blocks that tie strangers, years that
// lack their forms, and home rooms or features that do nothing.
void FindClassSlips(const proto::Problem& source, const Problem& problem, Mistakes& slips);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_CLASS_SLIPS_H_
