// A first look at a text proto or a JSON file, which knows only quotes, comments and brackets.
#include <algorithm>
#include <array>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "io/native/messages/message_filler.h"
#include "model/limits.h"

namespace slotmend {
namespace {

constexpr size_t kLongestWord = 4 << 20;

bool IsInWord(char c) {
  return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' ||
         c == '.' || c == '-';
}

class EntryCounter {
 public:
  explicit EntryCounter(std::string_view text) : text_(text) {}

  // Empty, or the limit that is passed where it has stopped.
  std::string Excess() {
    while (at_ < text_.size()) {
      const char c = text_[at_];
      if (c == '"' || c == '\'' || IsInWord(c)) {
        word_ = IsInWord(c) ? Word() : Quotation();
        if (word_.size() > kLongestWord) {
          return absl::StrCat("a name or value is longer than the limit of ", kLongestWord >> 20,
                              " MB");
        }
        // A name is followed by a colon or a bracket, which takes it off again.
        after_word_ = true;
        if (++values_ > MessageCounter::kMaxValues + 1)
          return MessageCounter().CountValues(values_);
        continue;
      }
      if (c == '#') {
        at_ = std::min(text_.find('\n', at_), text_.size());
        continue;
      }
      if (c != ' ' && c != '\n' && c != '\t' && !Symbol(c)) {
        return absl::StrCat("there are more ", std::string(name()), " than the limit of ", limit());
      }
      ++at_;
    }
    return "";
  }

  int line() const { return 1 + static_cast<int>(std::ranges::count(text_.substr(0, at_), '\n')); }

 private:
  std::string_view Word() {
    const size_t begin = at_;
    while (at_ < text_.size() && IsInWord(text_[at_])) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  std::string_view Quotation() {
    const char quote = text_[at_];
    const size_t begin = ++at_;
    for (; at_ < text_.size() && text_[at_] != quote && text_[at_] != '\n'; ++at_) {
      if (text_[at_] == '\\' && at_ + 1 < text_.size()) ++at_;
    }
    const std::string_view inside = text_.substr(begin, at_ - begin);
    at_ = std::min(at_ + 1, text_.size());
    return inside;
  }

  // False if it opens one message too many.
  bool Symbol(char c) {
    const bool opens = c == '{' || c == '<';
    if (std::exchange(after_word_, false) && (opens || c == ':' || c == '[')) {
      name() = word_;
      --values_;
    }
    if ((c == '}' || c == '>') && depth_ > 0) --depth_;
    if (!opens) return true;
    // The parser stops long before it has met this many names.
    constexpr size_t kMostNames = 1000;
    if (counts_.size() < kMostNames && ++counts_[{depth_, name()}] > limit()) return false;
    if (depth_ + 1 < names_.size()) names_[++depth_] = {};
    return true;
  }

  std::string_view& name() { return names_[depth_]; }
  int limit() { return name() == "parameters" ? 4 * kMaxThings : kMaxThings; }

  std::string_view text_;
  size_t at_ = 0;
  std::string_view word_;
  bool after_word_ = false;
  size_t values_ = 0;
  size_t depth_ = 0;
  std::array<std::string_view, 64> names_;  // Of the latest field at each depth.
  absl::flat_hash_map<std::pair<size_t, std::string_view>, int> counts_;
};

}  // namespace

bool FewEnoughEntries(const std::string& text, MessageFiller& filler) {
  EntryCounter counter(text);
  const std::string excess = counter.Excess();
  if (!excess.empty()) filler.Stop(counter.line(), excess);
  return excess.empty();
}

}  // namespace slotmend
