// Which timetables a formula is about, and how much of them it shows.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_OPTIONS_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_OPTIONS_H_

#include <optional>
#include <vector>

#include "engine/exact/encoding/premises.h"
#include "engine/exact/stop.h"
#include "model/timetable.h"

namespace slotmend {

enum class Detail {
  kEverything,
  // Rooms are only counted, by Hall's conditions.
  kPeriods,
  // Each room takes as many lectures as it has periods. It needs Premises::all_placed and
  // free_rooms.
  kRooms,
};

enum class Freedom : uint8_t { kNone, kRoom, kAll };

// The timetables that differ from one only so far. A formula about them proves nothing of the rest.
struct Neighbourhood {
  const Timetable& centre;
  IdVector<LectureId, Freedom> freedom;
  // Where lectures may start, if not anywhere.
  std::optional<PeriodSet> starts{};
  // The lectures that stay break no hard rule among themselves.
  bool is_sound = false;
};

struct EncodingOptions {
  Premises premises;
  Detail detail = Detail::kEverything;
  const Neighbourhood* neighbourhood = nullptr;
  int64_t memory_bytes = kUsualMemory;
  // Further sets for Hall's conditions.
  std::vector<IdSet<RoomId>> room_sets{};
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_ENCODING_OPTIONS_H_
