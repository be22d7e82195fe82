#include "io/native/sheets/layout.h"

#include <algorithm>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "glog/logging.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

std::string Letters(const std::string& header, bool singular) {
  std::string letters = absl::AsciiStrToLower(header);
  std::erase_if(letters, [](char c) { return absl::ascii_ispunct(c) || absl::ascii_isspace(c); });
  if (singular && letters.ends_with("sses")) letters.resize(letters.size() - 2);
  if (singular && letters.ends_with('s')) letters.pop_back();
  return letters;
}

struct Gist {
  std::string letters;
  bool counts = false;  // As "Number of teachers", which is no column of teachers.
};

// Without the words that change nothing.
Gist GistOf(const std::string& header) {
  Words words = KeyWords(header);
  Gist gist;
  if (words.size() > 1 && (IsOneOf(words[0], {"number", "num", "nr", "nb"}) ||
                           (words[0] == "no" && (words[1] == "of" || header[2] == '.')))) {
    words.erase(words.begin());
    gist.counts = true;
  }
  gist.counts |= header.starts_with('#') || std::ranges::count(words, "count") != 0;
  const Words all = words;
  std::erase_if(words, [](const std::string& word) {
    return IsOneOf(word,
                   {"of",     "per",  "a",  "each",     "the",       "in",          "week",
                    "weekly", "wk",   "pw", "cycle",    "fortnight", "fortnightly", "total",
                    "count",  "name", "s",  "optional", "required",  "needed",      "assigned"});
  });
  gist.letters = absl::StrJoin(words.empty() ? all : words, "");
  return gist;
}

// Every cell of the first rows is compared with every name that a layout has.
const std::string& GistOfOwnName(const std::string& name) {
  thread_local std::map<std::string, std::string> known;
  const auto [entry, is_new] = known.try_emplace(name);
  if (is_new) entry->second = GistOf(name).letters;
  return entry->second;
}

}  // namespace

std::vector<std::string> KeyWords(const std::string& text) {
  constexpr size_t kLongestText = 200;
  std::string spaced;
  for (const char c : text.substr(0, kLongestText)) {
    if (!spaced.empty() && absl::ascii_islower(spaced.back()) && absl::ascii_isupper(c)) {
      spaced += ' ';
    }
    spaced += absl::ascii_ispunct(c) || absl::ascii_isspace(c) ? ' ' : c;
  }
  Words words = SplitWords(spaced);
  std::erase(words, "-");
  for (std::string& word : words) {
    if (word.ends_with("sses")) word.resize(word.size() - 2);
    if (word.size() > 2 && word.ends_with('s') && !word.ends_with("ss")) word.pop_back();
    if (IsOneOf(word, {"maximum", "most"})) word = "max";
    if (IsOneOf(word, {"minimum", "least"})) word = "min";
    if (word == "hr") word = "hour";
  }
  return words;
}

int Layout::IndexOf(const std::string& header) const {
  const auto found = std::ranges::find(columns, header, &Column::header);
  CHECK(found != columns.end()) << header;
  return static_cast<int>(found - columns.begin());
}

int Layout::Recognise(const std::string& header) const {
  for (const bool singular : {false, true}) {
    const std::string wanted = Letters(header, singular);
    if (wanted.empty()) break;
    const auto matches = [&](const std::string& name) {
      return name[0] == wanted[0] && Letters(name, singular) == wanted;
    };
    const auto found = std::ranges::find_if(columns, [&](const Column& column) {
      return !column.loose && (matches(column.header) || matches(column.field) ||
                               std::ranges::any_of(column.other_headers, matches));
    });
    if (found != columns.end()) return static_cast<int>(found - columns.begin());
  }
  return -1;
}

std::vector<int> Layout::RecogniseLoosely(const std::string& header) const {
  const Gist wanted = GistOf(header);
  std::vector<int> found;
  const auto matches = [&](const std::string& name) {
    return !wanted.letters.empty() && GistOfOwnName(name) == wanted.letters;
  };
  for (int i = 0; i < std::ssize(columns); ++i) {
    const Column& column = columns[i];
    if (wanted.counts && column.kind != CellKind::kCount) continue;
    // "Period" is when, and "Periods" how many.
    if (column.loose && Letters(header, false) == "period" && column.header == "periods") continue;
    if (matches(column.header) || std::ranges::any_of(column.other_headers, matches) ||
        std::ranges::any_of(column.loose_headers, matches)) {
      found.push_back(i);
    }
  }
  return found;
}

std::vector<std::string> Layout::UsualHeaders() const {
  std::vector<std::string> headers;
  for (const Column& column : columns) {
    if (!column.loose) headers.push_back(column.header);
  }
  return headers;
}

}  // namespace slotmend
