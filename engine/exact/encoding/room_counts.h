// Rooms for a formula that has only periods (Lach and Lübbecke, 2012): no period has more lectures
// that need a room of some set than the set has rooms.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_COUNTS_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_COUNTS_H_

#include <map>
#include <vector>

#include "engine/exact/encoding/choices.h"

namespace slotmend {

// What each room costs the lectures of one bundle.
struct RoomPrices {
  const Choice* choice = nullptr;
  IdSet<RoomId> allowed;
  IdVector<RoomId, int64_t> costs;
};

class RoomCounts {
 public:
  RoomCounts(const Instance& instance, const EncodingOptions& options)
      : instance_(instance), options_(options) {}

  // Null for a class that needs no room.
  RoomPrices* PricesOf(const Choice& choice);
  const std::map<LectureId, RoomPrices>& prices() const { return prices_; }

  // Adds the conditions, each set's as a group. False if it was stopped or ran out of memory.
  bool AddTo(Formula& formula, const Stop& stop);
  // The lectures that are cheapest in some set of rooms outnumber that set's periods.
  bool overfull() const { return overfull_; }

 private:
  struct Wish {
    const Choice* choice;
    int64_t weight;  // What it costs more outside the set.
  };
  using Sets = std::map<std::vector<RoomId>, std::vector<Wish>>;

  Sets HardSets() const;
  void AddWishes(const RoomPrices& prices, Sets& sets, Formula& formula) const;
  void AddSet(const std::vector<RoomId>& rooms, std::vector<Wish> wishes, Formula& formula);

  const Instance& instance_;
  const EncodingOptions& options_;
  // By the first lecture of the bundle.
  std::map<LectureId, RoomPrices> prices_;
  int groups_ = 0;
  bool overfull_ = false;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_ROOM_COUNTS_H_
