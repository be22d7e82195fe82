#include "engine/mend/minimiser.h"

#include "glog/logging.h"

namespace slotmend {

Minimiser::Minimiser(const Instance& instance, const EncodingOptions& options, uint64_t seed,
                     const Stop& whole)
    : SatSearch(instance, options, whole) {
  VLOG_IF(1, is_built() && options.neighbourhood == nullptr)
      << "a formula of " << encoding().formula().variables() << " variables";
  // A core names all that are in a lesson's way, and hardly shrinks.
  Load({.seed = seed, .shrinks = false}, whole);
}

std::optional<Timetable> Minimiser::TakeTimetable() {
  if (best_cost() >= taken_cost_) return std::nullopt;
  taken_cost_ = best_cost();
  return timetable();
}

}  // namespace slotmend
