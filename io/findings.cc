#include "io/findings.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"

namespace slotmend {
namespace {

constexpr size_t kMostListed = 8;

using Key = std::pair<int, std::string>;  // A file, and a cause or its shape.

std::string WithoutQuoted(const std::string& cause) {
  std::string shape;
  bool quoted = false;
  for (const char c : cause) {
    if (c == '"') quoted = !quoted;
    if (!quoted) shape += c;
  }
  return shape;
}

std::string FirstQuoted(const std::string& cause) {
  const std::vector<std::string> parts = absl::StrSplit(cause, absl::MaxSplits('"', 2));
  return parts.size() == 3 ? absl::StrCat("\"", parts[1], "\"") : "";
}

// Each typo has a cause of its own, and deserves its suggestion. A long run of them does not.
size_t MostToldApart(const std::string& shape) {
  return absl::StrContains(shape, "did you mean") ? 10 : 4;
}

std::string FirstFew(const std::vector<std::string>& items) {
  const size_t listed = std::min(items.size(), kMostListed);
  return absl::StrCat(
      absl::StrJoin(items.begin(), items.begin() + static_cast<int>(listed), ", "),
      listed < items.size() ? absl::StrCat(" and ", items.size() - listed, " more") : "");
}

std::string Line(const std::vector<const Finding*>& alike) {
  const Finding& first = *alike[0];
  std::string text = absl::StrCat(first.where, ": ", first.cause);
  if (alike.size() == 1) return text;
  std::vector<std::string> names;
  std::vector<std::string> lines;
  std::set<std::string> seen = {FirstQuoted(first.cause), absl::StrCat(first.line), "0"};
  for (const Finding* other : alike) {
    if (std::string name = FirstQuoted(other->cause); seen.insert(name).second) {
      names.push_back(std::move(name));
    }
    if (std::string line = absl::StrCat(other->line); seen.insert(line).second) {
      lines.push_back(std::move(line));
    }
  }
  absl::StrAppend(&text, " (", alike.size(), " times");
  if (!names.empty()) {
    absl::StrAppend(&text, ", also for ", FirstFew(names));
  } else if (!lines.empty()) {
    absl::StrAppend(&text, lines.size() == 1 ? ", also in line " : ", also in lines ",
                    FirstFew(lines));
  }
  return text + ")";
}

}  // namespace

Finding FindingAt(const std::string& where, const std::string& cause) {
  int line = 0;
  if (!absl::SimpleAtoi(where.substr(where.rfind(':') + 1), &line)) line = 0;
  return {.line = line, .where = where, .cause = cause};
}

std::vector<std::string> OneLinePerCause(const std::vector<Finding>& findings, int most_lines) {
  std::map<Key, std::set<std::string>> causes_by_shape;
  for (const Finding& one : findings) {
    const std::string shape = WithoutQuoted(one.cause);
    std::set<std::string>& causes = causes_by_shape[{one.file, shape}];
    if (causes.size() <= MostToldApart(shape)) causes.insert(one.cause);
  }
  std::map<Key, size_t> places;
  std::vector<std::vector<const Finding*>> groups;
  for (const Finding& one : findings) {
    Key key(one.file, WithoutQuoted(one.cause));
    if (causes_by_shape[key].size() <= MostToldApart(key.second)) key.second = one.cause;
    const auto [place, is_new] = places.emplace(std::move(key), groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(&one);
  }
  std::vector<std::string> lines;
  size_t untold = 0;
  for (const std::vector<const Finding*>& alike : groups) {
    if (std::ssize(lines) < most_lines) {
      lines.push_back(Line(alike));
    } else {
      untold += alike.size();
    }
  }
  if (untold != 0) lines.push_back(absl::StrCat("and ", untold, " more like these"));
  return lines;
}

}  // namespace slotmend
