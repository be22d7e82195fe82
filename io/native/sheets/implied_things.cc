#include "io/native/sheets/implied_things.h"

#include <algorithm>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/phrases/phrase.h"

namespace slotmend {
namespace {

using Texts = google::protobuf::RepeatedPtrField<std::string>;

// Such a word would be one person or room, who can be in only one place.
bool StandsForAnyOrAll(const Words& words) {
  return words.empty() || IsOneOf(words[0], {"all", "any", "every", "everyone", "everybody",
                                             "whole", "various", "tba", "tbc", "tbd", "vacancy",
                                             "vacant", "ditto", "same", "?", "*", "\""});
}

// With one letter more, less or other. "7A" and "7B", or "Mr Lee" and "Ms Lee", differ on purpose.
bool IsTypoOf(const Words& name, const Words& other) {
  if (absl::StrJoin(name, "") == absl::StrJoin(other, "")) return true;
  if (name.size() > 1 && other == Words{name.back()} && name.back().size() > 2 &&
      IsOneOf(name[0], {"mr", "mrs", "ms", "miss", "dr"})) {
    return true;
  }
  if (name.size() != other.size()) return false;
  int differences = 0;
  for (size_t i = 0; i < name.size(); ++i) {
    if (name[i] == other[i]) continue;
    constexpr size_t kShortest = 5;
    if (std::max(name[i].size(), other[i].size()) < kShortest || IsNumber(name[i])) return false;
    const auto [a, b] = std::ranges::mismatch(name[i], other[i]);
    std::string rest(a, name[i].end());
    const std::string other_rest(b, other[i].end());
    const auto tail = [](const std::string& text) { return text.substr(text.empty() ? 0 : 1); };
    bool is_close =
        tail(rest) == other_rest || rest == tail(other_rest) || tail(rest) == tail(other_rest);
    if (rest.size() > 1) std::swap(rest[0], rest[1]);
    is_close |= rest == other_rest;
    differences += is_close ? 1 : 2;
  }
  return differences == 1;
}

// The names of one kind, in the order in which the sheets bring them up.
class Mentions {
 public:
  Mentions(std::string kind, std::string file) : kind_(std::move(kind)), file_(std::move(file)) {}

  void Add(const std::string& name, const std::string& path) {
    if (!name.empty() && counts_[name]++ == 0) firsts_.emplace_back(name, path);
  }

  void Add(const Texts& names, const std::string& path) {
    for (const std::string& name : names) Add(name, path);
    if (names.size() == 2 && !names[0].empty() && !names[1].empty())
      pairs_[{names[0], names[1]}].push_back(path);
  }

  template <typename Things>
  void List(Things& things, SheetFolder& folder) const {
    for (const auto& [name, path] : firsts_) {
      folder.reading.sources.Alias(Indexed(kind_ + "s", things.size()), path);
      things.Add()->set_name(name);
    }
    FindDoubtfulNames(folder.slips);
  }

  // "Smith, Jo" is two names, neither of which ever stands without the other.
  void FindNamesWithCommas(Mistakes& slips) const {
    for (const auto& [pair, paths] : pairs_) {
      if (counts_.at(pair.first) != std::ssize(paths) ||
          counts_.at(pair.second) != std::ssize(paths)) {
        continue;
      }
      slips.Add(paths[0], absl::StrCat(Quoted(pair.first + ", " + pair.second), " is read as two ",
                                       kind_, "s; if it is one name, list it in ", file_));
    }
  }

 private:
  void FindDoubtfulNames(Mistakes& slips) const {
    constexpr size_t kMostCompared = 1000;
    std::vector<Words> seen;
    for (const auto& [name, path] : firsts_) {
      if (seen.size() == kMostCompared) break;
      const Words words = SplitWords(name);
      const auto twin = std::ranges::find_if(seen, [&](const Words& other) {
        return IsTypoOf(words, other) || IsTypoOf(other, words);
      });
      if (StandsForAnyOrAll(words) || std::ranges::count(words, "&") != 0) {
        slips.Add(
            path,
            absl::StrCat(Quoted(name), " is read as the name of one ", kind_,
                         "; name each that is meant, with commas between, or list it in ", file_));
      } else if (twin != seen.end()) {
        slips.Add(path, absl::StrCat(kind_, " ", Quoted(name), " is not the same as ",
                                     Quoted(firsts_[twin - seen.begin()].first),
                                     "; spell them alike, or list both in ", file_));
      }
      seen.push_back(words);
    }
  }

  std::string kind_;
  std::string file_;
  std::vector<std::pair<std::string, std::string>> firsts_;  // A name and its path.
  std::map<std::string, int> counts_;
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> pairs_;
};

template <typename Visit>
void ForEachClass(proto::Problem& problem, const Visit& visit) {
  for (int i = 0; i < problem.courses_size(); ++i) {
    for (int j = 0; j < problem.courses(i).classes_size(); ++j) {
      visit(*problem.mutable_courses(i)->mutable_classes(j), ClassPath(i, j));
    }
  }
}

void AddTeachers(SheetFolder& folder) {
  proto::Problem& problem = folder.problem;
  Mentions teachers("teacher", "teachers.csv");
  for (int i = 0; i < problem.courses_size(); ++i) {
    teachers.Add(problem.courses(i).teachers(), Indexed("courses", i));
  }
  ForEachClass(problem, [&](const proto::Class& entry, const std::string& path) {
    teachers.Add(entry.teachers(), path);
    teachers.Add(entry.co_teachers(), path);
  });
  teachers.List(*problem.mutable_teachers(), folder);
  teachers.FindNamesWithCommas(folder.slips);
}

void AddGroups(SheetFolder& folder) {
  Mentions groups("group", "groups.csv");
  ForEachClass(folder.problem, [&](const proto::Class& entry, const std::string& path) {
    groups.Add(entry.groups(), path);
  });
  groups.List(*folder.problem.mutable_groups(), folder);
}

void AddRooms(SheetFolder& folder) {
  proto::Problem& problem = folder.problem;
  Mentions rooms("room", "rooms.csv");
  bool has_home_rooms = false;
  const auto add_homes = [&](const std::string& field, const auto& people) {
    for (int i = 0; i < people.size(); ++i) {
      rooms.Add(people[i].home_room(), Indexed(field, i));
      has_home_rooms |= !people[i].home_room().empty();
    }
  };
  add_homes("teachers", problem.teachers());
  add_homes("groups", problem.groups());
  ForEachClass(problem, [&](const proto::Class& entry, const std::string& path) {
    rooms.Add(entry.rooms(), path);
  });
  rooms.List(*problem.mutable_rooms(), folder);
  if (problem.rooms().empty() || has_home_rooms) return;
  // The few rooms that are named, such as the gym, are not for the other classes.
  ForEachClass(problem, [](proto::Class& entry, const std::string& /*path*/) {
    if (entry.rooms().empty()) entry.set_no_room(true);
  });
}

}  // namespace

void AddImpliedThings(SheetFolder& folder) {
  if (!folder.Has(Sheet::kTeachers)) AddTeachers(folder);
  if (!folder.Has(Sheet::kGroups)) AddGroups(folder);
  if (!folder.Has(Sheet::kRooms)) AddRooms(folder);
}

}  // namespace slotmend
