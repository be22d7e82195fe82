// People write "Smith, Jo" in a list without the quotes that would keep it one name.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_SPLIT_NAMES_H_
#define SLOTMEND_IO_NATIVE_SHEETS_SPLIT_NAMES_H_

#include "model/problem.pb.h"

namespace slotmend {

// In each list of teachers, groups, rooms, courses or classes, also in a rule's parameters, joins
// the neighbouring items that together are a known name, where one of them alone is not.
void RejoinSplitNames(proto::Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_SPLIT_NAMES_H_
