// Periods in a sentence.
#ifndef SLOTMEND_ENGINE_EXPLAIN_COUNTING_PERIOD_WORDS_H_
#define SLOTMEND_ENGINE_EXPLAIN_COUNTING_PERIOD_WORDS_H_

#include <string>

#include "model/problem.h"

namespace slotmend {

// "Mon to Wed, Thu 1-3".
std::string WordPeriods(const Problem& problem, const PeriodSet& periods);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXPLAIN_COUNTING_PERIOD_WORDS_H_
