// Words and numbers from a text, line by line.
#ifndef SLOTMEND_IO_COMPETITION_SCANNER_H_
#define SLOTMEND_IO_COMPETITION_SCANNER_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace slotmend::competition {

// Of enrolments, features and barred periods or rooms in one file. Each takes far more memory than
// text.
inline constexpr int kMaxEntries = 2'000'000;

// The first failure sticks. After it the text seems to have ended and every number is its least, so
// a parser needs to look at `ok()` only before it uses what it read.
class Scanner {
 public:
  enum class Separators { kBlanks, kBlanksAndCommas };

  // A file that cannot be read is the first failure.
  Scanner(std::string path, const std::string& encoding, std::vector<std::string>& warnings,
          Separators separators = Separators::kBlanks);

  bool ok() const { return status_.ok(); }
  const absl::Status& status() const { return status_; }
  const std::string& path() const { return path_; }
  int line() const { return line_; }
  // "file:line".
  std::string where() const;

  void Fail(const std::string& cause) { FailAt(line_, cause); }
  void FailAt(int line, const std::string& cause);
  void Warn(const std::string& cause) { WarnAt(line_, cause); }
  void WarnAt(int line, const std::string& cause);

  // Moves to the next word, on whatever line. False if there is none.
  bool More();
  // The next word on this line, which stays to be read. Empty at the end of the line.
  absl::string_view Peek();
  // Whether that word is the last on its line.
  bool OneWordLeft();
  // In the whole text.
  int64_t WordsLeft() const;

  // These fail if the line has ended. `what` names the value, as "the number of rooms".
  absl::string_view Word(absl::string_view what);
  int Number(absl::string_view what, int least, int most);
  // `word` as a number.
  int Number(absl::string_view word, absl::string_view what, int least, int most);
  // Fails unless the line has ended.
  void EndLine();

  // Fails when called more than kMaxEntries times.
  void CountEntry();

 private:
  bool IsSeparator(char c) const { return c == ' ' || c == '\t' || (commas_ && c == ','); }

  std::string path_;
  std::vector<std::string>& warnings_;
  bool commas_;
  std::string text_;
  size_t at_ = 0;
  int line_ = 1;
  int warned_ = 0;
  int entries_ = 0;
  absl::Status status_;
};

// One digit or more, and nothing else.
bool IsDigits(const std::string& text);

// In quotes, and cut short if it is long.
std::string Excerpt(absl::string_view word);

}  // namespace slotmend::competition

#endif  // SLOTMEND_IO_COMPETITION_SCANNER_H_
