#include "model/names.h"

#include "gtest/gtest.h"
#include "model/ids.h"

namespace slotmend {
namespace {

using Strings = std::vector<std::string>;

TEST(Names, FindsTheNearestOnlyIfItIsNear) {
  const Strings known = {"Lab 2", "Library", "Maths", "B"};
  EXPECT_EQ(NearestName("Lab2", known), "Lab 2");
  EXPECT_EQ(NearestName("MATHS", known), "Maths");
  EXPECT_EQ(NearestName("Mahts", known), "Maths");
  EXPECT_EQ(NearestName("Gym", known), "");
  EXPECT_EQ(NearestName("A", known), "");
  EXPECT_EQ(NearestName("", known), "");
}

TEST(Names, KeepsAMessageOnOneLine) {
  EXPECT_EQ(UnknownName("room", "Lab\n2", {"Lab 2"}),
            R"(unknown room "Lab\x0a2"; did you mean "Lab 2"?)");
  EXPECT_EQ(UnknownName("room", "Gym", {"Lab 2"}), R"(unknown room "Gym")");
}

TEST(Names, SplitsAListAtCommasOutsideQuotes) {
  EXPECT_EQ(SplitList(" a , b c,, \"d, \"\"e\"\"\" ,"), (Strings{"a", "b c", "d, \"e\""}));
  EXPECT_EQ(SplitList("\"never closed, x"), Strings{"never closed, x"});
  EXPECT_EQ(SplitList("  "), Strings());
}

TEST(Names, AJoinedListSplitsIntoTheSameItems) {
  const Strings items = {"plain", "with, comma", " padded ", "say \"hi\"", "\""};
  EXPECT_EQ(SplitList(JoinList(items)), items);
  EXPECT_EQ(JoinList({"a", "b,c"}), "a, \"b,c\"");
}

TEST(NameIndex, ARepeatedNameTakesAnIdButTheFirstIsFound) {
  NameIndex<RoomId> rooms("room");
  EXPECT_TRUE(rooms.Add("Lab"));
  EXPECT_FALSE(rooms.Add("Lab"));
  EXPECT_TRUE(rooms.Add("Gym"));
  EXPECT_EQ(rooms.Find("Lab"), RoomId(0));
  EXPECT_EQ(rooms.Find("Gym"), RoomId(2));
  EXPECT_FALSE(rooms.Find("gym"));
}

}  // namespace
}  // namespace slotmend
