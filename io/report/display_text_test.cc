#include "io/report/display_text.h"

#include <gtest/gtest.h>

namespace slotmend {
namespace {

TEST(Harmless, KeepsOrdinaryTextInAnyScript) {
  EXPECT_EQ(Harmless("Ibáñez 数学 עברית <&>"), "Ibáñez 数学 עברית <&>");
}

TEST(Harmless, DisarmsWhatATerminalWouldObey) {
  EXPECT_EQ(Harmless("a\tb\r\nc\u2028"), "a b  c ");
  EXPECT_EQ(Harmless("\x1b[2J\x7f\u009b"), "\ufffd[2J\ufffd\ufffd");
  EXPECT_EQ(Harmless(std::string("a\0b", 3)), "a\ufffdb");
  EXPECT_EQ(Harmless("a\u202eb\u202c"), "a\ufffdb\ufffd");
}

TEST(Harmless, ReplacesEachByteThatIsNotUtf8) {
  EXPECT_EQ(Harmless("caf\xe9!"), "caf\ufffd!");
  EXPECT_EQ(Harmless("\xc0\xbc"), "\ufffd\ufffd");            // An overlong "<".
  EXPECT_EQ(Harmless("\xed\xa0\x80"), "\ufffd\ufffd\ufffd");  // A surrogate.
  EXPECT_EQ(Harmless("\xe6\x95"), "\ufffd\ufffd");            // Cut short.
}

TEST(DisplayWidth, CountsColumnsNotBytes) {
  EXPECT_EQ(DisplayWidth("Ibáñez"), 6);
  EXPECT_EQ(DisplayWidth("e\u0301"), 1);
  EXPECT_EQ(DisplayWidth("数学"), 4);
}

TEST(FitToWidth, FillsOrCuts) {
  EXPECT_EQ(FitToWidth("é", 3), "é  ");
  EXPECT_EQ(FitToWidth("Maths", 5), "Maths");
  EXPECT_EQ(FitToWidth("Maths", 4), "Mat…");
  EXPECT_EQ(FitToWidth("数学数学", 4), "数… ");
  EXPECT_EQ(FitToWidth("数学", 1), "…");
  EXPECT_EQ(FitToWidth("Maths", 0), "");
}

TEST(FitToWidth, EndsRightToLeftText) { EXPECT_EQ(FitToWidth("אב", 3), "אב\u200e "); }

}  // namespace
}  // namespace slotmend
