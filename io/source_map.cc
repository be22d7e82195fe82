#include "io/source_map.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "io/findings.h"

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

std::vector<std::string> SourceMap::Describe(const Mistakes& mistakes) const {
  std::vector<Finding> findings;
  std::set<std::pair<std::string, std::string>> seen;
  for (const Mistake& mistake : mistakes.list()) {
    const Place place = Find(mistake.path);
    std::string where = Locate(mistake.path);
    if (place.file >= 0 && place.line == 0 && !mistake.path.empty()) {
      absl::StrAppend(&where, ": ", mistake.path);
    }
    if (!seen.emplace(where, mistake.cause).second) continue;
    findings.push_back(
        {.file = place.file, .line = place.line, .where = where, .cause = mistake.cause});
  }
  std::ranges::stable_sort(findings, {},
                           [](const Finding& one) { return std::pair(one.file, one.line); });
  constexpr int kMostTold = 200;
  return OneLinePerCause(findings, kMostTold);
}

absl::Status SourceMap::ToStatus(const Mistakes& mistakes) const {
  if (mistakes.empty()) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrJoin(Describe(mistakes), "\n"));
}

}  // namespace slotmend
