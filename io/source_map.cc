#include "io/source_map.h"

#include <algorithm>
#include <climits>
#include <set>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace slotmend {

std::string FileLine(const std::string& file, int line) {
  return line == 0 ? file : absl::StrCat(file, ":", line);
}

void SourceMap::Add(const std::string& path, const std::string& file, int line) {
  const int index = std::find(files_.begin(), files_.end(), file) - files_.begin();
  if (index == std::ssize(files_)) files_.push_back(file);
  places_[path] = {index, line};
}

SourceMap::Place SourceMap::Find(std::string path) const {
  while (true) {
    if (const auto found = places_.find(path); found != places_.end()) return found->second;
    if (path.empty()) return {};
    const size_t last_step = path.find_last_of(".[");
    path.resize(last_step == std::string::npos ? 0 : last_step);
  }
}

std::string SourceMap::Locate(const std::string& path) const {
  const Place place = Find(path);
  return place.file < 0 ? path : FileLine(files_[place.file], place.line);
}

absl::Status SourceMap::ToStatus(const Mistakes& mistakes) const {
  if (mistakes.empty()) return absl::OkStatus();
  std::vector<std::pair<Place, std::string>> lines;
  std::set<std::string> told;
  constexpr size_t kMostTold = 250;
  for (const Mistake& mistake : mistakes.list()) {
    if (lines.size() == kMostTold) {
      lines.emplace_back(Place{.file = INT_MAX}, "and more mistakes");
      break;
    }
    const Place place = Find(mistake.path);
    std::string text = Locate(mistake.path);
    if (place.file >= 0 && place.line == 0 && !mistake.path.empty()) {
      absl::StrAppend(&text, ": ", mistake.path);
    }
    absl::StrAppend(&text, ": ", mistake.cause);
    if (told.insert(text).second) lines.emplace_back(place, std::move(text));
  }
  std::stable_sort(lines.begin(), lines.end(), [](const auto& a, const auto& b) {
    return std::tie(a.first.file, a.first.line) < std::tie(b.first.file, b.first.line);
  });
  return absl::InvalidArgumentError(
      absl::StrJoin(lines, "\n", [](std::string* out, const auto& line) { *out += line.second; }));
}

}  // namespace slotmend
