#include "constraints/test_school.h"
#include "engine/testing/rule_tester.h"
#include "gtest/gtest.h"

namespace slotmend {
namespace {

TEST(RoomFeatures, NeedsEveryFeature) {
  const RuleTester rule("room_features", InSchool(R"(
    rooms { name: "Lab" features: ["sink", "screen", "gas"] }
    rooms { name: "Studio" features: "sink" }
    courses { name: "Chemistry" classes { features: ["gas", "sink"] lectures: 3 } })"));
  EXPECT_EQ(rule.CostOf("Chemistry: Mon 1 in Lab, Mon 2 in Studio, Mon 3 in R1"), 2);
  EXPECT_EQ(rule.Rooms("Chemistry 1"), "Lab");
}

}  // namespace
}  // namespace slotmend
