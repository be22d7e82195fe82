// Every parser on damaged copies of its samples: what the fuzzer does, but seeded and in seconds.
#include <cstdlib>

#include "gtest/gtest.h"
#include "model/random.h"
#include "tools/fuzz/parsers.h"

namespace slotmend::fuzz {
namespace {

constexpr const char* kSigns[] = {"\n", "\"", ",", ";", "{",  "}",    "[",      "<",
                                  "'",  "\\", "=", "*", "\t", "\xE9", "\u0301", "```"};
constexpr const char* kNumbers[] = {"-1",      "0",          "1",          "65",  "4097",
                                    "1000000", "2147483647", "4294967296", "1e99"};

void Damage(std::string& text, Random& random) {
  if (text.empty()) return;
  const size_t at = random.Below(static_cast<int>(text.size()));
  const size_t line = text.rfind('\n', at) + 1;
  const size_t line_length = std::min(text.find('\n', line), text.size() - 1) + 1 - line;
  const size_t digits = std::min(text.find_first_of("0123456789", at), text.size());
  switch (random.Below(8)) {
    case 0:
      text.resize(at);
      break;
    case 1:
      text[at] = static_cast<char>(random.Below(256));
      break;
    case 2:
      text.erase(at, 1 + random.Below(8));
      break;
    case 3:
      text.insert(at, kSigns[random.Below(std::ssize(kSigns))]);
      break;
    case 4:
      text.erase(line, line_length);
      break;
    case 5:
      text.insert(line, text.substr(line, line_length));
      break;
    default:
      text.replace(digits, text.find_first_not_of("0123456789", digits) - digits,
                   kNumbers[random.Below(std::ssize(kNumbers))]);
  }
}

TEST(Parsers, AcceptOrRefuseEachDamagedSample) {
  const int copies = std::getenv("SLOTMEND_SANITIZED") != nullptr ? 40 : 200;
  for (const Parser& parser : Parsers()) {
    SCOPED_TRACE(parser.name);
    for (const std::string& sample : parser.samples) ASSERT_TRUE(parser.read(sample));
    Random random(GTEST_FLAG_GET(random_seed));  // 0, unless --gtest_random_seed asks for others.
    int accepted = 0;
    for (int copy = 0; copy < copies; ++copy) {
      std::string text = parser.samples[copy % parser.samples.size()];
      for (int times = 1 + random.Below(2); times > 0; --times) Damage(text, random);
      accepted += parser.read(text);
    }
    EXPECT_GT(accepted, 0);
    EXPECT_LT(accepted, copies);
  }
}

}  // namespace
}  // namespace slotmend::fuzz
