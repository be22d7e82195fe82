#include "io/native/sheets/years.h"

#include "io/native/sheets/cells.h"
#include "model/phrases/phrase.h"

namespace slotmend {

Words WordsFromYear(const std::string& name) {
  Words words = SplitWords(WithoutZeroDecimals(name));
  if (!words.empty() && IsOneOf(words[0], {"y", "yr", "year", "grade"})) words.erase(words.begin());
  return !words.empty() && IsNumber(words[0]) && words[0].size() <= 2 ? words : Words();
}

std::string YearNamed(const std::string& name) {
  const Words words = WordsFromYear(name);
  return words.size() == 1 ? words[0] : "";
}

std::string YearOfGroup(const std::string& name) {
  const Words words = WordsFromYear(name);
  return words.empty() ? "" : words[0];
}

}  // namespace slotmend
