// Neighbourhoods that can take moves back: SAT re-solves the lectures around some that have moved.
#ifndef SLOTMEND_ENGINE_MEND_REGIONS_H_
#define SLOTMEND_ENGINE_MEND_REGIONS_H_

#include <array>
#include <optional>

#include "engine/exact/encoding/encoding_options.h"
#include "engine/mend/published.h"
#include "model/random.h"

namespace slotmend {

class RegionSearch {
 public:
  RegionSearch(const Published& published, uint64_t seed) : published_(published), random_(seed) {}

  // A timetable that costs no more under the goal than the feasible `centre`, if it finds one.
  std::optional<Timetable> Step(const Instance& goal, const Timetable& centre, const Stop& stop);

 private:
  struct Record {
    double size;
    double gains = 1;
    double effort = 1;
  };

  Neighbourhood FewPeriods(const std::vector<LectureId>& moved, const Timetable& centre, int size);

  const Published& published_;
  Random random_;
  // Of the two shapes: all lectures of a few periods, and related classes in the whole week.
  std::array<Record, 2> records_ = {{{4}, {30}}};
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_MEND_REGIONS_H_
