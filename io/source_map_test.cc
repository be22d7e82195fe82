#include "io/source_map.h"

#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(SourceMap, FindsTheLongestPrefixOfWholeSteps) {
  SourceMap sources;
  sources.Add("courses[1]", "a", 3);
  sources.Add("courses[1].classes[0]", "b", 7);
  EXPECT_EQ(sources.Locate("courses[1].classes[0].groups[2]"), "b:7");
  EXPECT_EQ(sources.Locate("courses[1].classes[1]"), "a:3");
  EXPECT_EQ(sources.Locate("courses[10]"), "courses[10]");
  sources.Add("", "a", 0);
  EXPECT_EQ(sources.Locate("courses[10]"), "a");
}

TEST(SourceMap, TellsEachMistakeOnceInFileOrder) {
  SourceMap sources;
  sources.Add("", "a", 0);
  sources.Add("rooms[0]", "a", 10);
  sources.Add("rooms[1]", "a", 9);
  sources.Add("rules[0]", "b", 1);
  Mistakes mistakes;
  EXPECT_TRUE(sources.ToStatus(mistakes).ok());
  mistakes.Add("rules[0].who", "nobody");
  mistakes.Add("rooms[0].seats", "too many");
  mistakes.Add("rooms[1]", "no name");
  mistakes.Add("rules[0].except", "nobody");
  mistakes.Add("days", "none");
  EXPECT_EQ(sources.ToStatus(mistakes).message(),
            "a: days: none\na:9: no name\na:10: too many\nb:1: nobody");
}

TEST(SourceMap, TellsOneCauseInOneLine) {
  SourceMap sources;
  Mistakes mistakes;
  for (int i = 0; i < 9; ++i) {
    sources.Add(Indexed("rooms", i), "a", i + 1);
    mistakes.Add(Indexed("rooms", i),
                 i < 3 ? "unknown site \"X\"" : "unknown tag \"" + std::to_string(i) + "\"");
  }
  EXPECT_EQ(sources.ToStatus(mistakes).message(),
            R"(a:1: unknown site "X" (3 times, also in lines 2, 3)
a:4: unknown tag "3" (6 times, also for "4", "5", "6", "7", "8"))");
}

}  // namespace
}  // namespace slotmend
