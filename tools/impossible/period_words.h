// Periods in a sentence.
#ifndef SLOTMEND_TOOLS_IMPOSSIBLE_PERIOD_WORDS_H_
#define SLOTMEND_TOOLS_IMPOSSIBLE_PERIOD_WORDS_H_

#include <string>

#include "model/problem.h"

namespace slotmend {

// "Mon to Wed, Thu 1-3".
std::string WordPeriods(const Problem& problem, const PeriodSet& periods);

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_IMPOSSIBLE_PERIOD_WORDS_H_
