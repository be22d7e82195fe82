#include "io/native/sheets/slips.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "io/native/sheets/bell_slips.h"
#include "io/native/sheets/class_slips.h"
#include "io/native/sheets/spreadsheet_habits.h"
#include "model/compile_problem.h"
#include "model/periods.h"

namespace slotmend {
namespace {

// "Core" beside "core", among the names that no sheet declares.
class Spellings {
 public:
  explicit Spellings(Mistakes& slips) : slips_(slips) {}

  void Add(const std::string& kind, const std::string& name, const std::string& path) {
    std::string letters = absl::AsciiStrToLower(WithNarrowForms(name));
    std::erase_if(letters, [](char c) { return c == ' ' || c == '.'; });
    if (letters.empty()) return;
    const std::string& first = spellings_.try_emplace({kind, letters}, name).first->second;
    if (first == name || !told_.emplace(kind, name).second) return;
    slips_.Add(path, absl::StrCat(kind, " ", Quoted(name), " is not the same as ", Quoted(first),
                                  "; spell them alike if it should be"));
  }

  template <typename Texts>
  void AddAll(const std::string& kind, const Texts& names, const std::string& path) {
    for (const std::string& name : names) Add(kind, name, path);
  }

 private:
  Mistakes& slips_;
  std::map<std::pair<std::string, std::string>, std::string> spellings_;
  std::set<std::pair<std::string, std::string>> told_;
};

void FindTwoSpellings(const proto::Problem& problem, Mistakes& slips) {
  Spellings names(slips);
  const auto tags = [&](const std::string& field, const auto& list) {
    for (int i = 0; i < list.size(); ++i) names.AddAll("tag", list[i].tags(), Indexed(field, i));
  };
  tags("teachers", problem.teachers());
  tags("groups", problem.groups());
  tags("rooms", problem.rooms());
  tags("courses", problem.courses());
  for (int i = 0; i < problem.rooms_size(); ++i) {
    names.AddAll("feature", problem.rooms(i).features(), Indexed("rooms", i));
    names.Add("site", problem.rooms(i).site(), Indexed("rooms", i));
  }
  for (int i = 0; i < problem.courses_size(); ++i) {
    const proto::Course& course = problem.courses(i);
    names.Add("course", course.name(), Indexed("courses", i));
    for (int j = 0; j < course.classes_size(); ++j) {
      const std::string path = ClassPath(i, j);
      names.AddAll("tag", course.classes(j).tags(), path);
      names.AddAll("feature", course.classes(j).features(), path);
      names.Add("block", course.classes(j).block(), path);
    }
  }
}

// Calls `visit` with each list of periods, and its path.
template <typename Visit>
void ForEachListOfPeriods(const proto::Problem& problem, const Visit& visit) {
  const auto add = [&](const std::string& field, int index, const auto& list) {
    visit(std::vector<std::string>(list.begin(), list.end()), Indexed(field, index));
  };
  for (int i = 0; i < problem.teachers_size(); ++i)
    add("teachers", i, problem.teachers(i).unavailable());
  for (int i = 0; i < problem.groups_size(); ++i) add("groups", i, problem.groups(i).unavailable());
  for (int i = 0; i < problem.rooms_size(); ++i) add("rooms", i, problem.rooms(i).closed());
  for (int i = 0; i < problem.rules_size(); ++i) {
    const auto& parameters = problem.rules(i).parameters();
    for (const char* name : {"periods", "period"}) {
      if (parameters.contains(name)) add("rules", i, SplitList(parameters.at(name)));
    }
  }
}

// A slot that a rule names, such as that of a pinned assembly, has been thought of.
void FindLessonsInBreaks(SheetFolder& folder) {
  std::string in_rules;
  ForEachListOfPeriods(folder.problem, [&](const auto& periods, const std::string& path) {
    if (path.starts_with("rules")) in_rules += absl::AsciiStrToLower(JoinList(periods)) + "\n";
  });
  for (const auto& [path, name] : folder.doubtful_breaks) {
    if (in_rules.find(absl::AsciiStrToLower(name)) != std::string::npos) continue;
    folder.slips.Add(path,
                     absl::StrCat("lessons may be put in slot ", Quoted(name),
                                  "; write yes in a column \"break\" if it is one, or else no"));
  }
}

}  // namespace

void FindSlotWithoutDay(SheetFolder& folder, const std::vector<std::string>& periods,
                        const std::string& path) {
  constexpr int kMostLookedAt = 50;
  if (!folder.week || folder.week->days.size() < 2) return;
  const Problem& week = *folder.week;
  const auto days_of = [&](const PeriodSet& set) {
    std::set<DayId> days;
    for (const PeriodId period : set.ids()) days.insert(week.periods[period].day);
    return days;
  };
  for (int i = 1; i < std::min<int>(periods.size(), kMostLookedAt); ++i) {
    const absl::StatusOr<PeriodSet> before = ParsePeriods(week, periods[i - 1]);
    const absl::StatusOr<PeriodSet> alone = ParsePeriods(week, periods[i]);
    if (!before.ok() || !alone.ok() || days_of(*alone).size() < 2) continue;
    const std::string words = periods[i - 1] + " ";
    // The same item, on the days of the one before.
    for (size_t end = words.size() - 1; end != 0 && end != std::string::npos;
         end = words.rfind(' ', end - 1)) {
      const std::string joined = words.substr(0, end + 1) + periods[i];
      const absl::StatusOr<PeriodSet> meant = ParsePeriods(week, joined);
      if (!meant.ok() || days_of(*meant) != days_of(*before) || *meant == *alone) continue;
      PeriodSet beyond = *meant;
      beyond.Subtract(*alone);
      if (!beyond.empty()) continue;
      return folder.slips.Add(
          path, absl::StrCat(Quoted(periods[i]), " means every day; for one day write ",
                             Quoted(joined), ", and for every day put it first"));
    }
  }
}

void FindSlips(SheetFolder& folder) {
  FindTwoSpellings(folder.problem, folder.slips);
  FindLessonsInBreaks(folder);
  ForEachListOfPeriods(folder.problem, [&](const auto& periods, const std::string& path) {
    FindSlotWithoutDay(folder, periods, path);
  });
  // The others could be no more than what a mistake leads to.
  if (!folder.reading.mistakes.empty()) return;
  Mistakes mistakes;
  const std::optional<Problem> problem = CompileProblem(folder.problem, mistakes);
  if (!problem || !mistakes.empty()) return;
  FindBellSlips(folder.problem, *problem, folder.slips);
  FindClassSlips(folder.problem, *problem, folder.slips);
}

}  // namespace slotmend
