#include "model/phrases/phrase.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"

namespace slotmend {
namespace {

bool IsLetter(char c) { return absl::ascii_isalpha(c) || !absl::ascii_isascii(c); }

class Splitter {
 public:
  explicit Splitter(std::string text) : text_(std::move(text)) {}

  Words Split() && {
    while (at_ < text_.size()) {
      if (IsDigit(at_)) {
        AddNumber();
      } else if (IsLetter(text_[at_])) {
        const std::string word = TakeWhile(IsLetter);
        words_.push_back(word == "and" ? "&" : word);
      } else {
        AddSign();
      }
    }
    return std::move(words_);
  }

 private:
  bool IsDigit(size_t at) const { return at < text_.size() && absl::ascii_isdigit(text_[at]); }

  std::string TakeWhile(bool (*belongs)(char)) {
    const size_t first = at_;
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
    return text_.substr(first, at_ - first);
  }

  void AddNumber() {
    std::string number = TakeWhile([](char c) { return absl::ascii_isdigit(c); });
    if (IsDigit(at_ + 1) && IsDigit(at_ + 2) && !IsDigit(at_ + 3) &&
        IsOneOf(text_.substr(at_, 1), {":", ".", "h"})) {
      number += ":" + text_.substr(at_ + 1, 2);
      at_ += text_.compare(at_ + 3, 3, ":00") == 0 ? 6 : 3;
    }
    words_.push_back(std::move(number));
    if (IsOneOf(text_.substr(at_, 2), {"st", "nd", "rd", "th"}) && !IsLetter(text_[at_ + 2])) {
      words_.emplace_back("th");
      at_ += 2;
    }
  }

  void AddSign() {
    const std::string sign(1, text_[at_]);
    const bool within_number = at_ > 0 && IsDigit(at_ - 1) && IsDigit(at_ + 1);
    ++at_;
    if (IsOneOf(sign, {" ", "\t", "_", "(", ")", "[", "]", "'"})) return;
    if (IsOneOf(sign, {".", ":"}) && !within_number) return;
    words_.push_back(IsOneOf(sign, {"+", "/", ";", "\n"}) ? "&" : sign);
  }

  const std::string text_;
  size_t at_ = 0;
  Words words_;
};

}  // namespace

Words SplitWords(const std::string& text) {
  return Splitter(absl::StrReplaceAll(absl::AsciiStrToLower(text), {{"\u2013", "-"},
                                                                    {"\u2014", "-"},
                                                                    {"\u00a0", " "},
                                                                    {"\u202f", " "},
                                                                    {"\u2019s", "s"},
                                                                    {"'s", "s"},
                                                                    {"a.m", "am"},
                                                                    {"p.m", "pm"}}))
      .Split();
}

bool IsOneOf(const std::string& word, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, word) != choices.end();
}

bool IsNumber(const std::string& word) {
  return !word.empty() && std::ranges::all_of(word, absl::ascii_isdigit);
}

int WeekdayOf(const std::string& word) {
  if (word == "weds") return 2;
  int index = 0;
  for (const std::string_view full :
       {"mondays", "tuesdays", "wednesdays", "thursdays", "fridays", "saturdays", "sundays"}) {
    if (word.size() >= 2 && full.starts_with(word)) return index;
    ++index;
  }
  return -1;
}

const std::string& Phrase::Peek(size_t ahead) const {
  static const auto* const kNone = new std::string;
  return at_ + ahead < words_->size() ? (*words_)[at_ + ahead] : *kNone;
}

bool Phrase::Take(std::initializer_list<std::string_view> choices) {
  if (!IsOneOf(Peek(), choices)) return false;
  Skip();
  return true;
}

bool Phrase::ContinuesWith(const Words& name) const {
  for (size_t i = 0; i < name.size(); ++i) {
    if (Peek(i) == name[i]) continue;
    if (WeekdayOf(name[i]) < 0 || WeekdayOf(name[i]) != WeekdayOf(Peek(i))) return false;
  }
  return !name.empty();
}

}  // namespace slotmend
