// Public. What one of a method's workers has done in a run, on all threads.
#ifndef SLOTMEND_ENGINE_WORKER_EFFORT_H_
#define SLOTMEND_ENGINE_WORKER_EFFORT_H_

#include <cstdint>
#include <string>

namespace slotmend {

struct WorkerEffort {
  std::string name;
  double seconds = 0;
  // How far it has lowered the best timetable's hard and firm cost, and its soft cost once that was
  // feasible.
  int64_t hard_gain = 0;
  int64_t soft_gain = 0;
  // How far it has raised the lower bound.
  int64_t bound_gain = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_WORKER_EFFORT_H_
