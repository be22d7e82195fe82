#include "model/id_set.h"

#include "gtest/gtest.h"
#include "model/ids.h"

namespace slotmend {
namespace {

using Rooms = std::vector<RoomId>;

IdSet<RoomId> SetOf(const std::vector<int>& values) {
  IdSet<RoomId> set(130);
  for (const int value : values) set.insert(RoomId(value));
  return set;
}

TEST(IdSet, AFullSetHoldsItsUniverseAndNoMore) {
  for (const int universe : {0, 1, 63, 64, 65, 128})
    EXPECT_EQ(IdSet<RoomId>(universe, true).size(), universe);
}

TEST(IdSet, CombinesAcrossWords) {
  IdSet<RoomId> set = SetOf({0, 63, 129});
  set.Unite(SetOf({64}));
  EXPECT_EQ(set.ids(), (Rooms{RoomId(0), RoomId(63), RoomId(64), RoomId(129)}));
  set.Subtract(SetOf({63, 100}));
  set.Intersect(SetOf({63, 64, 129}));
  set.erase(RoomId(129));
  EXPECT_EQ(set.ids(), Rooms{RoomId(64)});
  EXPECT_FALSE(set.empty());
}

}  // namespace
}  // namespace slotmend
