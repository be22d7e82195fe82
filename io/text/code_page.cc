#include "io/text/code_page.h"

#include <uchardet.h>

#include <algorithm>
#include <memory>
#include <set>

namespace slotmend {
namespace {

constexpr char kWestern[] = "WINDOWS-1252";

// From a little before the first byte that tells anything.
std::string Sample(const std::string& bytes) {
  const size_t first =
      std::find_if(bytes.begin(), bytes.end(), [](char c) { return (c & 0x80) != 0; }) -
      bytes.begin();
  return bytes.substr(first - std::min<size_t>(first, 64), 1 << 16);
}

std::string Detect(const std::string& sample) {
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                       uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

}  // namespace

std::string GuessCodePage(const std::string& bytes) {
  const std::string sample = Sample(bytes);
  std::set<unsigned char> telling;
  for (const unsigned char byte : sample) {
    if (byte >= 0x80) telling.insert(byte);
  }
  // uchardet knows prose, not lists of names: on a letter or two it guesses wildly.
  if (telling.size() < 3) return kWestern;
  std::string guess = Detect(sample);
  if (guess.empty() || guess == "ASCII" || guess == "UTF-8" || guess == "ISO-8859-1") {
    return kWestern;
  }
  // These rare ones keep their common letters below 0xC0, so text without any is not theirs.
  const bool rare = guess == "MAC-CENTRALEUROPE" || guess == "IBM852" || guess == "ISO-8859-3";
  if (rare && *telling.begin() >= 0xC0) return kWestern;
  return guess;
}

}  // namespace slotmend
