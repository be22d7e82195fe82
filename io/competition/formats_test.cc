#include "gtest/gtest.h"
#include "io/competition/testing/sample.h"
#include "model/random.h"

namespace slotmend::competition {
namespace {

class EveryFormat : public testing::TestWithParam<const char*> {};

TEST_P(EveryFormat, ATruncatedFileIsAnErrorWithALine) {
  const Sample whole(GetParam());
  const std::string file = "p" + whole.ending + ":";
  // The first 17 lines of a .tim file of 2007 are a whole one of 2002.
  int lines = 0;
  for (size_t size = 0; size + 1 < whole.problem.size(); ++size) {
    lines += whole.problem[size] == '\n';
    Sample cut = whole;
    cut.problem.resize(size);
    if (whole.ending == ".tim" && lines == 17 && whole.problem.find('\n', size - 1) <= size)
      continue;
    const std::string error = cut.Score();
    ASSERT_TRUE(error.starts_with(file) && std::isdigit(error[file.size()]))
        << size << " bytes: " << error;
  }
}

TEST_P(EveryFormat, ADamagedFileIsRefusedOrSurvivesARoundTrip) {
  const std::vector<std::string> junk = {"",  " ", "\n", "0", "1",
                                         "9", "-", ",",  "[", "99999999999"};
  Random random(1);
  int accepted = 0;
  for (int trial = 0; trial < 80; ++trial) {
    Sample sample(GetParam());
    sample.problem.replace(random.Below(sample.problem.size()), 1, random.Pick(junk));
    const std::string score = sample.Score();
    if (score.starts_with("p" + sample.ending + ":") || score.starts_with("s:")) continue;
    ++accepted;
    Sample again = sample;
    again.problem = sample.Converted(sample.ending);
    ASSERT_EQ(again.Score(), score) << sample.problem;
  }
  EXPECT_GT(accepted, 5);
}

INSTANTIATE_TEST_SUITE_P(Competition, EveryFormat,
                         testing::Values(".ctt", ".ectt", ".tim", ".exam"));

}  // namespace
}  // namespace slotmend::competition
