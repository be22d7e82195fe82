// Says which locks of an old timetable stand in the way. Each text is empty if there is none.
#ifndef SLOTMEND_TOOLS_CLI_LOCK_TEXT_H_
#define SLOTMEND_TOOLS_CLI_LOCK_TEXT_H_

#include <string>

#include "engine/assessment.h"
#include "io/stored_problem.h"

namespace slotmend::cli {

// Those on something that the problem no longer has.
std::string ImpossibleLocks(const StoredProblem& stored);

// Those on a class that has a part in a hard violation.
std::string SuspectLocks(const StoredProblem& stored, const Assessment& assessment);

}  // namespace slotmend::cli

#endif  // SLOTMEND_TOOLS_CLI_LOCK_TEXT_H_
