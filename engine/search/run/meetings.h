// When, in the course of a run, a thread looks whether another is ahead.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_MEETINGS_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_MEETINGS_H_

#include "engine/search/run/pace.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

class Meetings {
 public:
  bool IsDue(const Lane& lane, double fraction) {
    const proto::Cooperation& plan = lane.config.cooperation();
    if (lane.options.threads == 1 || held_ >= plan.meetings() ||
        fraction < plan.after() + (1 - plan.after()) * held_ / plan.meetings())
      return false;
    ++held_;
    return true;
  }

 private:
  int held_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_MEETINGS_H_
