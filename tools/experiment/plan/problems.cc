#include "tools/experiment/plan/problems.h"

#include <glob.h>

#include <cstring>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "io/report/display_text.h"
#include "io/stored_problem.h"
#include "model/names.h"
#include "tools/experiment/plan/digest.h"
#include "tools/status/macros.h"

namespace slotmend::experiment {
namespace {

namespace fs = std::filesystem;
using Family = proto::Experiment::Family;

// With 2 before 10.
std::vector<fs::path> Matches(const fs::path& folder, const std::string& pattern) {
  if (pattern.empty()) return {};
  if (std::error_code ignored; fs::exists(folder / pattern, ignored)) return {folder / pattern};
  std::string literal_folder;
  for (const char letter : folder.string()) {
    if (std::strchr("*?[]{},\\", letter) != nullptr) literal_folder += '\\';
    literal_folder += letter;
  }
  glob_t found{};
  glob((fs::path(literal_folder) / pattern).c_str(), GLOB_BRACE | GLOB_NOSORT, nullptr, &found);
  std::vector<fs::path> paths(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  std::ranges::sort(paths, [](const fs::path& a, const fs::path& b) {
    return strverscmp(a.c_str(), b.c_str()) < 0;
  });
  return paths;
}

std::string Stem(const fs::path& path) {
  return (path.has_filename() ? path : path.parent_path()).stem();
}

absl::StatusOr<std::string> ReadAndDigest(const fs::path& path, const Family& family, Plan& plan) {
  ASSIGN_OR_RETURN(const StoredProblem stored,
                   StoredProblem::Read(
                       path, {.formulation = family.formulation(), .encoding = family.encoding()}));
  std::ranges::copy(stored.warnings(), std::back_inserter(plan.warnings));
  std::ranges::copy(stored.files(), std::back_inserter(plan.inputs));
  return Digest(stored);
}

std::vector<int> ConfigsOf(const Family& family, const std::string& path, const Plan& plan,
                           Mistakes& mistakes) {
  std::vector<std::string> known;
  std::vector<int> chosen;
  for (const NamedConfig& config : plan.configs) {
    if (family.configs().empty() || std::ranges::count(family.configs(), config.name) != 0)
      chosen.push_back(static_cast<int>(known.size()));
    known.push_back(config.name);
  }
  for (int i = 0; i < family.configs_size(); ++i) {
    if (std::ranges::count(known, family.configs(i)) == 0)
      mistakes.Add(Indexed(path + ".configs", i), UnknownName("config", family.configs(i), known));
  }
  return chosen;
}

class FamilyReader {
 public:
  FamilyReader(const Family& family, std::string path, Plan& plan, Mistakes& mistakes)
      : family_(family), path_(std::move(path)), plan_(plan), mistakes_(mistakes) {}

  void AddProblems(const fs::path& folder, std::vector<ProblemEntry>& problems) {
    const Budgets& budgets = family_.budgets().empty() ? plan_.spec.budgets() : family_.budgets();
    if (budgets.empty()) mistakes_.Add(path_, "there is no budget for these problems");
    const std::vector<int> configs = ConfigsOf(family_, path_, plan_, mistakes_);
    const bool all_found = FindFiles(folder);
    std::multiset<std::string> stems;
    for (const auto& [file, field] : files_) stems.insert(Stem(file));
    std::vector<std::string> names;
    for (const auto& [file, field] : files_) {
      const std::string& name = names.emplace_back(Harmless(
          stems.count(Stem(file)) == 1 ? Stem(file) : file.lexically_proximate(folder).string()));
      const absl::StatusOr<std::string> digest = ReadAndDigest(file, family_, plan_);
      if (!digest.ok()) {
        for (const absl::string_view line : absl::StrSplit(digest.status().message(), '\n'))
          mistakes_.Add(field, std::string(line));
        continue;
      }
      const auto best = family_.best_known().find(name);
      std::error_code ignored;
      problems.push_back(
          {family_.name(), name, fs::absolute(file, ignored), family_.formulation(),
           family_.encoding(), *digest,
           best == family_.best_known().end() ? std::nullopt : std::optional(best->second),
           std::vector(budgets.begin(), budgets.end()), configs});
    }
    if (all_found) CheckBestKnown(names);
  }

 private:
  bool FindFiles(const fs::path& folder) {
    if (family_.files().empty()) mistakes_.Add(path_, "problems need files");
    bool all_found = true;
    std::set<fs::path> seen;
    for (int i = 0; i < family_.files_size(); ++i) {
      const std::string field = Indexed(path_ + ".files", i);
      const std::vector<fs::path> matches = Matches(folder, family_.files(i));
      for (const fs::path& file : matches) {
        if (seen.insert(file.lexically_normal()).second) files_.emplace_back(file, field);
      }
      if (!matches.empty()) continue;
      all_found = false;
      mistakes_.Add(field, absl::StrCat("no file matches ", Quoted(folder / family_.files(i)),
                                        "; --data names the folder to look in"));
    }
    return all_found;
  }

  void CheckBestKnown(const std::vector<std::string>& names) {
    for (const auto& [name, cost] : family_.best_known()) {
      const std::string field = absl::StrCat(path_, ".best_known.", name);
      if (cost < 0) mistakes_.Add(field, "a best known cost cannot be negative");
      if (std::ranges::count(names, name) == 0)
        mistakes_.Add(field, "best_known: " + UnknownName("problem", name, names));
    }
  }

  const Family& family_;
  std::string path_;
  Plan& plan_;
  Mistakes& mistakes_;
  // Each with the path of the field that named it.
  std::vector<std::pair<fs::path, std::string>> files_;
};

}  // namespace

std::vector<ProblemEntry> FindProblems(Families& families, const std::string& path,
                                       const fs::path& folder, Plan& plan, Mistakes& mistakes) {
  std::vector<ProblemEntry> problems;
  std::set<std::string> names;
  for (int i = 0; i < families.size(); ++i) {
    Family& family = families[i];
    const std::string at = Indexed(path, i);
    if (family.name().empty() && !family.files().empty()) {
      family.set_name(absl::StrCat(family.files(0), family.formulation().empty() ? "" : " ",
                                   family.formulation()));
    }
    if (!names.insert(family.name()).second)
      mistakes.Add(at,
                   "other problems are called " + Quoted(family.name()) + "; give these a name");
    CheckBudgets(*family.mutable_budgets(), at + ".budgets", mistakes);
    FamilyReader(family, at, plan, mistakes).AddProblems(folder, problems);
  }
  return problems;
}

}  // namespace slotmend::experiment
