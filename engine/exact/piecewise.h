// First periods for a problem whose whole integer program is too large for CBC to get anywhere: it
// solves the program for a few classes at a time, the hardest first, around those already placed.
#ifndef SLOTMEND_ENGINE_EXACT_PIECEWISE_H_
#define SLOTMEND_ENGINE_EXACT_PIECEWISE_H_

#include <optional>

#include "absl/status/statusor.h"
#include "engine/exact/encoding/encoding_options.h"

namespace slotmend {

// Every lecture has a room in the result. The sets of rooms that it found to be scarce are added to
// the options. Empty if it was stopped, or the problem is impossible. Fails if CBC dies.
absl::StatusOr<std::optional<Timetable>> PlacePiecewise(const Instance& instance,
                                                        EncodingOptions& options, uint64_t seed,
                                                        const Stop& stop);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_PIECEWISE_H_
