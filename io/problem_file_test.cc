#include "io/problem_file.h"

#include "gtest/gtest.h"
#include "io/testing/scratch.h"

namespace slotmend {
namespace {

TEST(ReadProblem, GoesByTheEndingInAnyCase) {
  const Scratch folder;
  const auto file = ReadProblem(folder.Write("MY TERM.CTT", Contents("testdata/tiny.ctt")));
  ASSERT_TRUE(file.ok()) << file.status();
  EXPECT_EQ(file->problem.name(), "Tiny");
  EXPECT_EQ(folder.Short(file->sources.Locate("courses[1].classes[0]")), "MY TERM.CTT:11");
}

TEST(ReadProblem, TellsAMissingFileFromAnUnknownEnding) {
  const Scratch folder;
  EXPECT_EQ(folder.Short(ReadProblem(folder.Path("school")).status()),
            "school: cannot read it: No such file or directory");
  EXPECT_TRUE(folder.Short(ReadProblem(folder.Write("a.doc", "")).status())
                  .starts_with("a.doc: a problem can be read from a path that ends in one of ."));
  EXPECT_TRUE(folder.Short(WriteProblem({}, folder.Path("b.doc")))
                  .starts_with("b.doc: a problem can be written to a path that ends in one of ."));
}

TEST(ReadProblem, ChecksTheFormulation) {
  EXPECT_TRUE(ReadProblem("testdata/tiny.ectt", {.formulation = "ud4"}).ok());
  EXPECT_EQ(ReadProblem("testdata/tiny.ctt", {.formulation = "UD2"}).status().message(),
            "testdata/tiny.ctt: there is no formulation \"UD2\" for this format, which has none");
  EXPECT_EQ(ReadProblem("testdata/tiny.tim", {.formulation = "UD2"}).status().message(),
            "testdata/tiny.tim: there is no formulation \"UD2\" for this format, which has "
            "hard_only, ITC2002");
}

TEST(ReadProblem, PassesOnTheEncodingAndItsWarning) {
  const Scratch folder;
  const std::string path =
      folder.Write("a.ctt", Edited(Contents("testdata/tiny.ctt"), "Tiny", "K\xF6ln"));
  const ProblemFile guessed = ReadProblem(path).value();
  EXPECT_EQ(guessed.problem.name(), "Köln");
  EXPECT_EQ(guessed.warnings.size(), 1);
  EXPECT_EQ(ReadProblem(path, {.encoding = "cp1251"}).value().problem.name(), "Kцln");
}

}  // namespace
}  // namespace slotmend
