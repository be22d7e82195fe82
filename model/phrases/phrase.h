// Typed text as a row of words, whatever its case and spacing.
#ifndef SLOTMEND_MODEL_PHRASES_PHRASE_H_
#define SLOTMEND_MODEL_PHRASES_PHRASE_H_

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace slotmend {

using Words = std::vector<std::string>;

// In lower case: runs of letters, numbers, clock times such as "9:30", and signs. "and" and its
// signs are "&", every dash is "-", and every ordinal's ending is "th". Brackets and stops go.
Words SplitWords(const std::string& text);

bool IsOneOf(const std::string& word, std::initializer_list<std::string_view> choices);
bool IsNumber(const std::string& word);

// 0 for "mo", "mon", "monday" and "mondays", and so on; else -1.
int WeekdayOf(const std::string& word);

// A place in a row of words. Copy it to try a reading.
class Phrase {
 public:
  explicit Phrase(const Words& words) : words_(&words) {}

  bool at_end() const { return at_ >= words_->size(); }
  // Empty past the end.
  const std::string& Peek(size_t ahead = 0) const;
  void Skip(size_t count = 1) { at_ += count; }
  // Moves past the next word if it is one of these.
  bool Take(std::initializer_list<std::string_view> choices);
  bool TakeRangeSign() { return Take({"-", "to", "through", "thru", "until", "till"}); }
  // Any two spellings of a weekday match.
  bool ContinuesWith(const Words& name) const;

 private:
  const Words* words_;
  size_t at_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_PHRASES_PHRASE_H_
