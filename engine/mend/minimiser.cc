#include "engine/mend/minimiser.h"

#include "glog/logging.h"

namespace slotmend {

Minimiser::Minimiser(const Instance& instance, const EncodingOptions& options,
                     const Timetable& guide, uint64_t seed, const Stop& whole)
    : SatSearch(instance, options, whole) {
  if (!is_built()) return;
  VLOG(1) << "a formula of " << encoding().formula().variables() << " variables";
  const Assignment near = encoding().Express(guide.placements());
  Load({.seed = seed, .guide = &near}, whole);
}

std::optional<Timetable> Minimiser::TakeTimetable() {
  if (best_cost() >= taken_cost_) return std::nullopt;
  taken_cost_ = best_cost();
  return timetable();
}

}  // namespace slotmend
