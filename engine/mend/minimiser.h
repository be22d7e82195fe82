// Core-guided search on one formula of a goal.
#ifndef SLOTMEND_ENGINE_MEND_MINIMISER_H_
#define SLOTMEND_ENGINE_MEND_MINIMISER_H_

#include <optional>

#include "engine/exact/sat_search.h"

namespace slotmend {

class Minimiser : public SatSearch {
 public:
  // The instance and `whole`, which stops the building of the formula, must outlive it.
  Minimiser(const Instance& instance, const EncodingOptions& options, const Timetable& guide,
            uint64_t seed, const Stop& whole);

  // The cheapest so far, if it is new.
  std::optional<Timetable> TakeTimetable();

 private:
  int64_t taken_cost_ = kNoCost;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_MINIMISER_H_
