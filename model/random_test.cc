#include "model/random.h"

#include <array>

#include "gtest/gtest.h"

namespace slotmend {
namespace {

// The first two numbers of SplitMix64 from a state of 0, which is what a seed of 0 gives.
TEST(Random, IsSplitMix64OnEveryMachine) {
  Random random(0);
  EXPECT_EQ(random.Bits(), 0xe220a8397b1dcdafU);
  EXPECT_EQ(random.Bits(), 0x6e789e6aa1b965f4U);
}

TEST(Random, DrawsEachValueOfARangeAboutEquallyOften) {
  Random random(1);
  std::array<int, 5> counts{};
  for (int i = 0; i < 3000; ++i) ++counts.at(random.Between(1, 3));
  EXPECT_EQ(counts[0] + counts[4], 0);
  for (const int value : {1, 2, 3}) EXPECT_NEAR(counts[value], 1000, 100);
}

}  // namespace
}  // namespace slotmend
