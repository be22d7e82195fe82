// Rooms for lectures that have their periods: a cheapest matching in each period.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_MATCHING_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_MATCHING_H_

#include <cstdint>
#include <limits>
#include <vector>

#include "engine/exact/encoding/room_counts.h"

namespace slotmend {

inline constexpr int64_t kNoMatch = std::numeric_limits<int64_t>::max();

// For each row, its column or -1: as many as can be matched, and then at the least cost.
std::vector<int> CheapestMatching(const std::vector<std::vector<int64_t>>& costs);

// Among equally cheap rooms, a class keeps to its last. A long lecture can spoil a later period's
// matching, and what is left over has no room. The sets of rooms that were too few are then added
// to `shortages`, unless that is null or has them.
void MatchRooms(const Instance& instance, const RoomCounts& counts, Placements& placements,
                std::vector<IdSet<RoomId>>* shortages);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_MATCHING_H_
