#include "model/names.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"

namespace slotmend {
namespace {

// Insertions, deletions, substitutions and swaps of neighbours.
int EditDistance(const std::string& a, const std::string& b) {
  std::vector<int> before(b.size() + 1), above(b.size() + 1), row(b.size() + 1);
  std::iota(above.begin(), above.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    row[0] = static_cast<int>(i);
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
    before.swap(above);
    above.swap(row);
  }
  return above.back();
}

}  // namespace

std::string NearestName(const std::string& name, const std::vector<std::string>& known) {
  constexpr int kLongestName = 200;
  const int length = static_cast<int>(name.size());
  if (length == 0 || length > kLongestName) return "";
  const std::string lower = absl::AsciiStrToLower(name);
  std::string nearest;
  int least = std::max(1, length / 3) + 1;
  // Among very many names, the mistake is worth telling at once even without a suggestion.
  int steps_left = 500'000;
  for (const std::string& candidate : known) {
    if (--steps_left < 0) break;
    if (std::abs(static_cast<int>(candidate.size()) - length) >= least) continue;
    steps_left -= length * length;
    const int distance = EditDistance(lower, absl::AsciiStrToLower(candidate));
    if (distance < least && distance < length) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

std::string UnknownName(const std::string& kind, const std::string& name,
                        const std::vector<std::string>& known) {
  const std::string nearest = NearestName(name, known);
  return absl::StrCat("unknown ", kind, " ", Quoted(name),
                      nearest.empty() ? "" : absl::StrCat("; did you mean ", Quoted(nearest), "?"));
}

std::string Quoted(const std::string& name) {
  std::string text = "\"";
  for (const char c : name) {
    text += absl::ascii_iscntrl(c) ? absl::StrFormat("\\x%02x", c) : std::string(1, c);
  }
  return text + '"';
}

std::vector<std::string> SplitList(const std::string& text) {
  std::vector<std::string> items;
  for (size_t at = 0; at < text.size(); ++at) {
    while (at < text.size() && absl::ascii_isspace(text[at])) ++at;
    std::string item;
    const bool quoted = at < text.size() && text[at] == '"';
    if (quoted) {
      for (++at; at < text.size(); ++at) {
        if (text[at] == '"' && text[++at] != '"') break;
        item += text[at];
      }
    }
    const size_t end = std::min(text.find(',', at), text.size());
    if (at < end) {
      absl::StrAppend(&item, absl::StripTrailingAsciiWhitespace(text.substr(at, end - at)));
    }
    if (quoted || !item.empty()) items.push_back(std::move(item));
    at = end;
  }
  return items;
}

std::string JoinList(const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) {
    if (!text.empty()) text += ", ";
    const bool plain = !item.empty() && item.find_first_of(",\"") == std::string::npos &&
                       absl::StripAsciiWhitespace(item).size() == item.size();
    text += plain ? item : absl::StrCat("\"", absl::StrReplaceAll(item, {{"\"", "\"\""}}), "\"");
  }
  return text;
}

}  // namespace slotmend
