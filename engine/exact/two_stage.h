// Lach and Lübbecke's decomposition: periods first, then rooms.
#ifndef SLOTMEND_ENGINE_EXACT_TWO_STAGE_H_
#define SLOTMEND_ENGINE_EXACT_TWO_STAGE_H_

#include <functional>

#include "absl/status/status.h"
#include "engine/exact/encoding/encoding.h"

namespace slotmend {

struct TwoStageOptions {
  int64_t memory_bytes = kUsualMemory;
  uint64_t seed = 0;
  // CaDiCaL chooses the periods, in place of CBC.
  bool periods_by_sat = false;
  // The first also holds for the periods if no rule needs a second program.
  Stop stop;
  Stop stop_periods;
  // For each timetable on the way; it may break rules that the stage leaves out.
  std::function<void(const Timetable&)> on_timetable;
};

struct TwoStageResult {
  // From the first stage, which is a relaxation.
  int64_t lower_bound = 0;
  bool too_large = false;
  // Says how CBC died, if it did. That ends the work at once.
  absl::Status mip_process{};
};

TwoStageResult SolveInTwoStages(const Instance& instance, const TwoStageOptions& options);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_TWO_STAGE_H_
