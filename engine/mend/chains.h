// Public. The shortest ways to make room for one lecture in one place.
#ifndef SLOTMEND_ENGINE_MEND_CHAINS_H_
#define SLOTMEND_ENGINE_MEND_CHAINS_H_

#include <atomic>
#include <vector>

#include "absl/status/statusor.h"
#include "engine/instance.h"
#include "model/timetable.h"

namespace slotmend {

struct ChainRequest {
  LectureId lecture;
  PeriodId start;
  // None for any; its own is kept where that costs nothing.
  RoomId room{};
  TeacherId teacher{};
  int most_chains = 3;
  double time_limit_seconds = 1;
  const std::atomic<bool>* cancel = nullptr;
};

struct Chain {
  // Timetable::Apply() makes it, and takes it back. It holds the lecture's own step too.
  Move move;
  // Of the timetable after it, which keeps every hard and firm rule.
  Cost cost;
};

// The shortest first, and among those the cheapest. None holds all the steps of an earlier one.
// Empty if there is none, or none was found in time. In a problem of over 150 lectures it looks
// among the classes nearest to the lecture first, so a shorter chain may exist.
absl::StatusOr<std::vector<Chain>> FindChains(const Instance& instance, const Timetable& timetable,
                                              const ChainRequest& request);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_CHAINS_H_
