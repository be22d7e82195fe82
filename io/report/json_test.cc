#include "io/report/json.h"

#include <gtest/gtest.h>

#include <cmath>

namespace slotmend {
namespace {

TEST(Json, StringsCannotLeaveTheirScriptElement) {
  EXPECT_EQ(Json("</script><!--&"), R"("\u003c/script\u003e\u003c!--\u0026")");
  EXPECT_EQ(Json("a\"b\\"), R"("a\"b\\")");
  EXPECT_EQ(Json("a\nb\xff"), "\"a b\ufffd\"");
}

TEST(Json, WritesNumbersIdsAndLists) {
  EXPECT_EQ(Json(int64_t{5'000'000'000}), "5000000000");
  EXPECT_EQ(Json(0.25), "0.25");
  EXPECT_EQ(Json(std::nan("")), "null");
  EXPECT_EQ(Json(std::optional<int>()), "null");
  EXPECT_EQ(Json(std::vector{RoomId(2), RoomId()}), "[2,-1]");
}

TEST(JsonTable, NamesItsFieldsOnce) {
  JsonTable table({"name", "shared"});
  table.Add("Hall", true);
  table.Add("Lab", false);
  EXPECT_EQ(JsonObject({{"rooms", table.json()}, {"n", "2"}}),
            "{\"rooms\":[[\"name\",\"shared\"],\n[\"Hall\",1],\n[\"Lab\",0]],\n\"n\":2}");
}

}  // namespace
}  // namespace slotmend
