// Periods in a school's own words.
#ifndef SLOTMEND_MODEL_PHRASES_PERIOD_PHRASE_H_
#define SLOTMEND_MODEL_PHRASES_PERIOD_PHRASE_H_

#include <string>

#include "absl/status/statusor.h"
#include "model/problem.h"

namespace slotmend {

// Days, each with its slots if not all are meant: "Mon pm & Tue", "Wednesdays P1-P2", "mornings".
// What could mean two things is an error that says how to write each.
absl::StatusOr<PeriodSet> ReadPeriodPhrase(const Problem& problem, const std::string& text);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PHRASES_PERIOD_PHRASE_H_
