// The dates and times at which each period comes round.
#ifndef SLOTMEND_IO_NATIVE_CALENDAR_SCHEDULE_H_
#define SLOTMEND_IO_NATIVE_CALENDAR_SCHEDULE_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/time/civil_time.h"
#include "io/format.h"
#include "model/problem.h"

namespace slotmend {

struct Schedule {
  struct Bells {
    // Minutes after midnight; -1 for a break that has none.
    int start = -1;
    int end = -1;
  };

  // Rising, and whole weeks apart. A day that is named by a date has only that one.
  IdVector<DayId, std::vector<absl::CivilDay>> dates;
  IdVector<PeriodId, Bells> bells;
};

// `problem` is `file` compiled. The error names everything that is missing or wrong.
absl::StatusOr<Schedule> MakeSchedule(const ProblemFile& file, const Problem& problem);

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_CALENDAR_SCHEDULE_H_
