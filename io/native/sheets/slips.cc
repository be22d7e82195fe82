#include "io/native/sheets/slips.h"

#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "model/names.h"

namespace slotmend {
namespace {

bool IsSlotNumbers(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789-") == text.npos;
}

class SlipFinder {
 public:
  explicit SlipFinder(Reading& reading) : reading_(reading) {}

  void Name(const std::string& kind, const std::string& name, const std::string& path) {
    std::string letters = absl::AsciiStrToLower(name);
    std::erase_if(letters, [](char c) { return c == ' ' || c == '.'; });
    if (letters.empty()) return;
    const std::string& first = spellings_.try_emplace({kind, letters}, name).first->second;
    if (first == name || !told_.emplace(kind, name).second) return;
    Warn(path, absl::StrCat(kind, " ", Quoted(name), " is not the same as ", Quoted(first),
                            "; spell them alike if it should be"));
  }

  template <typename Texts>
  void Names(const std::string& kind, const Texts& names, const std::string& path) {
    for (const std::string& name : names) Name(kind, name, path);
  }

  template <typename Texts>
  void Periods(const Texts& items, const std::string& path) {
    for (int i = 1; i < std::ssize(items); ++i) {
      const size_t blank = items[i - 1].rfind(' ');
      if (blank == std::string::npos || !IsSlotNumbers(items[i - 1].substr(blank + 1)) ||
          !IsSlotNumbers(items[i])) {
        continue;
      }
      return Warn(path, absl::StrCat(Quoted(items[i]), " means every day; for one day write ",
                                     Quoted(items[i - 1].substr(0, blank + 1) + items[i]),
                                     ", and for every day put it first"));
    }
  }

 private:
  void Warn(const std::string& path, const std::string& cause) {
    reading_.Warn(reading_.sources.Locate(path), 0, cause);
  }

  Reading& reading_;
  std::map<std::pair<std::string, std::string>, std::string> spellings_;
  std::set<std::pair<std::string, std::string>> told_;
};

}  // namespace

void WarnOfSlips(const proto::Problem& problem, Reading& reading) {
  SlipFinder find(reading);
  const auto people = [&](const std::string& field, const auto& list) {
    for (int i = 0; i < list.size(); ++i) {
      find.Names("tag", list[i].tags(), Indexed(field, i));
      find.Periods(list[i].unavailable(), Indexed(field, i));
    }
  };
  people("teachers", problem.teachers());
  people("groups", problem.groups());
  for (int i = 0; i < problem.rooms_size(); ++i) {
    const proto::Room& room = problem.rooms(i);
    const std::string path = Indexed("rooms", i);
    find.Names("tag", room.tags(), path);
    find.Names("feature", room.features(), path);
    find.Name("site", room.site(), path);
    find.Periods(room.closed(), path);
  }
  for (int i = 0; i < problem.courses_size(); ++i) {
    const proto::Course& course = problem.courses(i);
    find.Name("course", course.name(), Indexed("courses", i));
    find.Names("tag", course.tags(), Indexed("courses", i));
    for (int j = 0; j < course.classes_size(); ++j) {
      const std::string path = Indexed(Indexed("courses", i) + ".classes", j);
      find.Names("tag", course.classes(j).tags(), path);
      find.Names("feature", course.classes(j).features(), path);
      find.Name("block", course.classes(j).block(), path);
    }
  }
  for (int i = 0; i < problem.rules_size(); ++i) {
    const auto& parameters = problem.rules(i).parameters();
    if (parameters.contains("periods"))
      find.Periods(SplitList(parameters.at("periods")), Indexed("rules", i));
  }
}

}  // namespace slotmend
