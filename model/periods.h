// Public. Periods as people write them.
#ifndef SLOTMEND_MODEL_PERIODS_H_
#define SLOTMEND_MODEL_PERIODS_H_

#include <string>

#include "absl/status/statusor.h"
#include "model/problem.h"

namespace slotmend {

// A day by its name, in any case; "Mon" and "Monday" find each other. None if unknown.
DayId FindDay(const Problem& problem, const std::string& name);

// A slot by its name, in any case. None if the day has no such slot.
PeriodId FindSlot(const Problem& problem, DayId day, const std::string& name);

// "Mon 3", "Mon 1-3", "Mon", "Mon-Wed", "Mon-Wed 1-2", or "3" and "1-3" for every day. The slot
// "last" is the last of each day. Text that is none of these may be a phrase, as "Mon pm",
// "Mon & Tue", "Mon P1" or "Mon 9:00-11:00".
absl::StatusOr<PeriodSet> ParsePeriods(const Problem& problem, const std::string& text);

// The shortest reading of `periods` in words, as "Mon, Tue 1-3".
std::string DescribePeriods(const Problem& problem, const PeriodSet& periods);

SlotMask SlotsOn(const Problem& problem, const PeriodSet& periods, DayId day);

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PERIODS_H_
