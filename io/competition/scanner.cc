#include "io/competition/scanner.h"

#include <charconv>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "io/source_map.h"
#include "io/text/read_file.h"
#include "model/names.h"

namespace slotmend::competition {

Scanner::Scanner(std::string path, const std::string& encoding, std::vector<std::string>& warnings,
                 Separators separators)
    : path_(std::move(path)),
      warnings_(warnings),
      commas_(separators == Separators::kBlanksAndCommas) {
  absl::StatusOr<std::string> text = ReadText(path_, encoding, &warnings);
  status_ = text.status();
  if (text.ok()) text_ = *std::move(text);
  // Text copied from a web page has no-break spaces for its blanks.
  absl::StrReplaceAll({{"\u00a0", " "}}, &text_);
}

std::string Scanner::where() const { return FileLine(path_, line_); }

void Scanner::FailAt(int line, const std::string& cause) {
  status_.Update(absl::InvalidArgumentError(absl::StrCat(FileLine(path_, line), ": ", cause)));
  at_ = text_.size();
}

void Scanner::WarnAt(int line, const std::string& cause) {
  constexpr int kMostWarnings = 20;
  if (++warned_ <= kMostWarnings) warnings_.push_back(FileLine(path_, line) + ": " + cause);
  if (warned_ == kMostWarnings + 1) warnings_.push_back(path_ + ": further warnings are left out");
}

bool Scanner::More() {
  int line = line_;
  for (; text_[at_] == '\n' || IsSeparator(text_[at_]); ++at_) line += text_[at_] == '\n';
  if (at_ == text_.size()) return false;  // Errors at the end name the last line with a word.
  line_ = line;
  return true;
}

absl::string_view Scanner::Peek() {
  while (IsSeparator(text_[at_])) ++at_;
  size_t end = at_;
  while (end < text_.size() && text_[end] != '\n' && !IsSeparator(text_[end])) ++end;
  return {text_.data() + at_, end - at_};
}

bool Scanner::OneWordLeft() {
  const size_t length = Peek().size();
  size_t end = at_ + length;
  while (IsSeparator(text_[end])) ++end;
  return length != 0 && (end == text_.size() || text_[end] == '\n');
}

int64_t Scanner::WordsLeft() const {
  int64_t words = 0;
  bool in_word = false;
  for (const char c : absl::string_view(text_).substr(at_)) {
    const bool was_in_word = in_word;
    in_word = c != '\n' && !IsSeparator(c);
    words += in_word && !was_in_word;
  }
  return words;
}

absl::string_view Scanner::Word(absl::string_view what) {
  const absl::string_view word = Peek();
  at_ += word.size();
  if (word.empty()) Fail(absl::StrCat("the line ends before ", what));
  return word;
}

int Scanner::Number(absl::string_view what, int least, int most) {
  return Number(Word(what), what, least, most);
}

int Scanner::Number(absl::string_view word, absl::string_view what, int least, int most) {
  int value = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), value);
  if (error == std::errc() && end == word.end() && value >= least && value <= most) return value;
  Fail(absl::StrCat(what, " must be a whole number from ", least, " to ", most, ", not ",
                    Excerpt(word)));
  return least;
}

void Scanner::EndLine() {
  if (!Peek().empty()) Fail(absl::StrCat("the line should end before ", Excerpt(Peek())));
}

void Scanner::CountEntry() {
  if (++entries_ > kMaxEntries) {
    Fail(absl::StrCat("the file lists more entries than the limit of ", kMaxEntries));
  }
}

bool IsDigits(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

std::string Excerpt(absl::string_view word) {
  size_t length = 60;
  if (word.size() <= length) return Quoted(std::string(word));
  while ((word[length] & 0xC0) == 0x80) --length;  // Not inside a character.
  return Quoted(absl::StrCat(word.substr(0, length), "..."));
}

}  // namespace slotmend::competition
