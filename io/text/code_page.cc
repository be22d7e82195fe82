#include "io/text/code_page.h"

#include <uchardet.h>

#include <algorithm>
#include <memory>
#include <set>
#include <vector>

namespace slotmend {
namespace {

constexpr char kWestern[] = "WINDOWS-1252";

bool IsHigh(char byte) { return (byte & 0x80) != 0; }

std::string Detect(const std::string& sample) {
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                       uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

struct BytePair {
  unsigned char lead;
  unsigned char trail;
};

// The text's characters if each high byte begins one of two bytes. Empty unless most of them stand
// next to another, as in words, and not alone among Latin letters.
std::vector<BytePair> DoubleByteCharacters(const std::string& sample) {
  std::vector<BytePair> pairs;
  size_t in_words = 0;
  for (size_t at = 0, last_end = std::string::npos; at < sample.size(); ++at) {
    if (!IsHigh(sample[at])) continue;
    pairs.push_back(
        {static_cast<unsigned char>(sample[at]), static_cast<unsigned char>(sample[at + 1])});
    in_words += at == last_end || (at + 2 < sample.size() && IsHigh(sample[at + 2]));
    last_end = ++at + 1;
  }
  if (2 * in_words <= pairs.size()) pairs.clear();
  return pairs;
}

// The Chinese, Japanese or Korean code page whose everyday characters make up the text, or "".
std::string EastAsianCodePage(const std::string& sample) {
  const std::vector<BytePair> pairs = DoubleByteCharacters(sample);
  const auto all = [&](auto holds) { return std::ranges::all_of(pairs, holds); };
  // Alphabets keep their letters from 0xC0 up, where these scripts use the bytes below as well.
  if (all([](BytePair pair) { return pair.lead >= 0xC0 && pair.trail >= 0xC0; })) return "";
  const auto leads_up_to = [&](int last) {
    return all([last](BytePair pair) {
      const bool is_sign = pair.lead >= 0xA1 && pair.lead <= 0xA3;
      return (is_sign || (pair.lead >= 0xB0 && pair.lead <= last)) && pair.trail >= 0xA1 &&
             pair.trail != 0xFF;
    });
  };
  // Hangul fills the first rows of the Chinese table, so a few Chinese words soon go beyond them.
  if (leads_up_to(0xC8)) return "CP949";
  if (leads_up_to(0xD7)) return "GB18030";
  if (all([](BytePair pair) { return pair.lead <= 0x98 && pair.trail >= 0x40; })) return "CP932";
  const bool is_big5 = all([](BytePair pair) {
    return pair.lead >= 0xA1 && pair.lead <= 0xC6 && pair.trail >= 0x40 &&
           (pair.trail < 0x7F || pair.trail >= 0xA1);
  });
  return is_big5 ? "BIG5" : "";
}

// uchardet names these only on good evidence, and some have the same bytes as the patterns above.
bool OutranksPatterns(const std::string& guess) {
  for (const char* name :
       {"BIG5", "EUC-JP", "GB18030", "IBM866", "ISO-8859-11", "ISO-8859-5", "TIS-620", "UHC"}) {
    if (guess == name) return true;
  }
  return false;
}

}  // namespace

std::string TellingLines(const std::string& bytes) {
  constexpr size_t kEnough = 1 << 16;
  constexpr size_t kContext = 64;
  std::string lines;
  for (size_t at = 0; lines.size() < kEnough;) {
    const size_t high = std::find_if(bytes.begin() + at, bytes.end(), IsHigh) - bytes.begin();
    if (high == bytes.size()) break;
    size_t begin = high;
    while (begin > at && high - begin < kContext && bytes[begin - 1] != '\n') --begin;
    at = std::min({bytes.find('\n', high), bytes.size(), high + kEnough});
    lines.append(bytes, begin, at - begin) += '\n';
  }
  return lines;
}

std::string GuessCodePage(const std::string& bytes) {
  const std::string sample = TellingLines(bytes);
  std::set<unsigned char> telling;
  for (const unsigned char byte : sample) {
    if (byte >= 0x80) telling.insert(byte);
  }
  // uchardet knows prose, not lists of names: on a letter or two it guesses wildly.
  if (telling.size() < 3) return kWestern;
  std::string guess = Detect(sample);
  // Windows adds characters to both, and has the backslash where Shift JIS has the yen sign.
  if (guess == "SHIFT_JIS") return "CP932";
  if (guess == "EUC-KR") return "CP949";
  if (!OutranksPatterns(guess)) {
    if (std::string page = EastAsianCodePage(sample); !page.empty()) return page;
  }
  if (guess.empty() || guess == "ASCII" || guess == "UTF-8" || guess == "ISO-8859-1") {
    return kWestern;
  }
  // These rare ones keep their common letters below 0xC0, so text without any is not theirs.
  const bool rare = guess == "MAC-CENTRALEUROPE" || guess == "IBM852" || guess == "ISO-8859-3";
  if (rare && *telling.begin() >= 0xC0) return kWestern;
  return guess;
}

}  // namespace slotmend
