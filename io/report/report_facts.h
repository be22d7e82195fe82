// What a report tells beside the timetable and its score.
#ifndef SLOTMEND_IO_REPORT_REPORT_FACTS_H_
#define SLOTMEND_IO_REPORT_REPORT_FACTS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/rule/cost.h"
#include "model/placement.h"

namespace slotmend {

struct ReportFacts {
  struct Best {
    double seconds = 0;
    Cost cost;
  };
  struct Moved {
    LectureId lecture;
    Placement before;
  };

  // Shown, with the gap, if above 0.
  int64_t lower_bound = 0;
  // How long the search took, if there was one, and its best cost over that time.
  std::optional<double> seconds{};
  std::vector<Best> history{};
  // Set if the timetable was mended from an earlier one.
  std::optional<std::vector<Moved>> moved{};
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_REPORT_REPORT_FACTS_H_
