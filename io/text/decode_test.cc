#include "io/text/decode.h"

#include "gtest/gtest.h"

namespace slotmend {
namespace {

using std::string_literals::operator""s;

// The text, or the error.
std::string Decoded(const std::string& bytes, const std::string& encoding = "") {
  const absl::StatusOr<std::string> text = DecodeText(bytes, "f", encoding);
  return text.ok() ? *text : std::string(text.status().message());
}

TEST(DecodeText, LeavesCleanTextAlone) {
  EXPECT_EQ(Decoded(""), "");
  EXPECT_EQ(Decoded("Zoë \t数学 \n\nx²"), "Zoë \t数学 \n\nx²");
}

TEST(DecodeText, UnifiesLineEnds) {
  EXPECT_EQ(Decoded("a\r\nb\rc\r\r\nd\r\re\u2028f\u0085g\r\x1A"), "a\nb\nc\nd\n\ne\nf\ng\n");
}

TEST(DecodeText, DropsByteOrderMarks) { EXPECT_EQ(Decoded("\uFEFFa\n\uFEFFb"), "a\nb"); }

TEST(DecodeText, ReadsUtf16And32) {
  EXPECT_EQ(Decoded("\xFF\xFEZ\0\xEB\0\r\0\n\0"s), "Zë\n");
  EXPECT_EQ(Decoded("\xFE\xFF\0Z\xD8\x3D\xDE\x00"s), "Z\U0001F600");
  EXPECT_EQ(Decoded("Z\0o\0\xEB\0"s), "Zoë");
  EXPECT_EQ(Decoded("\0Z\0o\0\xEB"s), "Zoë");
  EXPECT_EQ(Decoded("\xFF\xFE\0\0Z\0\0\0"s), "Z");
  EXPECT_EQ(Decoded("\0\0\xFE\xFF\0\0\0Z"s), "Z");
}

TEST(DecodeText, ComposesAccents) {
  EXPECT_EQ(Decoded("Zoe\u0308 Vie\u0323\u0302t \u1112\u1161\u11AB"), "Zo\u00EB Vi\u1EC7t \uD55C");
}

TEST(DecodeText, KeepsLongTextWhole) {
  std::string cyrillic;
  for (int i = 0; i < 50'000; ++i) cyrillic += "я";
  EXPECT_EQ(Decoded(std::string(50'000, '\xFF'), "cp1251"), cyrillic);
}

TEST(DecodeText, GuessesACodePageAndSaysSo) {
  std::vector<std::string> warnings;
  EXPECT_EQ(DecodeText("name\r\nMr M\xFCller,3", "f", "", &warnings).value(), "name\nMr Müller,3");
  EXPECT_EQ(warnings, std::vector<std::string>{
                          "f:2: the file is not UTF-8, so it was read as WINDOWS-1252, which gives "
                          "\"Müller\"; if that is wrong, save it as UTF-8, or name its encoding "
                          "with --encoding"});
}

TEST(DecodeText, TakesALetterOrTwoForWestern) {
  EXPECT_EQ(Decoded("Jos\xE9"), "José");
  EXPECT_EQ(Decoded("O\x92Neill"), "O’Neill");
}

TEST(DecodeText, RecognisesOtherAlphabets) {
  EXPECT_EQ(Decoded("\xC8\xE2\xE0\xED\xEE\xE2 \xD4\xE8\xE7\xE8\xEA\xE0\n"), "Иванов Физика\n");
  EXPECT_EQ(Decoded("\xA3ukasz Wi\x9Cniewski J\xEAzyk D\xB9"
                    "browska\n"),
            "Łukasz Wiśniewski Język Dąbrowska\n");
}

TEST(DecodeText, ANamedEncodingReplacesOnlyTheGuess) {
  std::vector<std::string> warnings;
  EXPECT_EQ(DecodeText("M\x81ller", "f", "cp850", &warnings).value(), "Müller");
  EXPECT_TRUE(warnings.empty());
  EXPECT_EQ(Decoded("Müller", "cp850"), "Müller");
  EXPECT_EQ(Decoded("\xE0", "cp1255"), "\u05D0");
  EXPECT_EQ(Decoded("a", "klingon"),
            "f: unknown encoding \"klingon\"; `iconv --list` shows the known ones");
}

TEST(DecodeText, NamesTheLineThatCannotBeRead) {
  const std::string advice =
      "; if the file is whole, save it as UTF-8, or name its encoding with --encoding";
  EXPECT_EQ(Decoded("Zoë\rJos\xE9\n"), "f:2: this line is not valid UTF-8" + advice);
  EXPECT_EQ(Decoded("\uFEFFa\nb\n\xC3"), "f:3: this line is not valid UTF-8" + advice);
  EXPECT_EQ(Decoded("\xFF\xFE\n\0Z"s), "f:2: this line is not valid UTF-16LE" + advice);
  EXPECT_EQ(Decoded("Jos\xE9", "utf8"), "f:1: this line is not valid utf8" + advice);
}

TEST(DecodeText, RefusesWhatIsNotText) {
  EXPECT_EQ(Decoded("a\nb\0\0"s), "f:2: this is not text: it has a zero byte");
  EXPECT_EQ(Decoded("PK\3\4rest"),
            "f: this is a workbook or an archive, not text; unpack it or save it as text");
}

TEST(DecodeText, ComposesWhateverStandsBetweenOtherCharacters) {
  EXPECT_EQ(Decoded("\u0301a\u212B数\u304B\u3099\uFEFFe\u0301\u2028\uAC00\u11A8"),
            "\u0301a\u00C5数\u304C\u00E9\n\uAC01");
}

TEST(DecodeText, RecognisesAFewEastAsianNames) {
  EXPECT_EQ(Decoded("teacher,load\n\xCD\xF5\xC0\xCF\xCA\xA6,3\n"), "teacher,load\n王老师,3\n");
  EXPECT_EQ(Decoded("teacher,load\n\xB1\xE8\xB9\xCE\xC1\xF6,3\n"), "teacher,load\n김민지,3\n");
  EXPECT_EQ(Decoded("teacher,load\n\x8E\x52\x93\x63\x95\x5C,3\n"), "teacher,load\n山田表,3\n");
  EXPECT_EQ(Decoded("teacher,load\n\xB3\xAF\xA6\xD1\xAE\x76,3\n"), "teacher,load\n陳老師,3\n");
}

}  // namespace
}  // namespace slotmend
