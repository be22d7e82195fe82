// Public. What a report tells beside the timetable and its score.
#ifndef SLOTMEND_IO_REPORT_REPORT_FACTS_H_
#define SLOTMEND_IO_REPORT_REPORT_FACTS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/rule/cost.h"
#include "engine/worker_effort.h"
#include "io/report/notice.h"

namespace slotmend {

struct ReportFacts {
  struct Best {
    double seconds = 0;
    Cost cost;
  };

  // Shown, with the gap, if above 0.
  int64_t lower_bound = 0;
  // How long the search took, if there was one, and its best cost over that time.
  std::optional<double> seconds{};
  std::vector<Best> history{};
  // Set if the timetable came from an earlier one.
  std::optional<Notice> notice{};
  // Set if it was mended, as in MendResult.
  std::optional<int> least_lectures_moved{};
  // As in SolveResult.
  std::vector<WorkerEffort> workers{};
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_REPORT_FACTS_H_
