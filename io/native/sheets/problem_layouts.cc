#include "io/native/sheets/problem_layouts.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "model/names.h"

namespace slotmend {
namespace {

namespace fs = std::filesystem;

Column Rare(Column column) {
  column.rare = true;
  return column;
}

Column Tags() { return {"tags", "tags"}; }
Column HomeRoom() { return {"home room", "home_room", {"room"}}; }
Column Unavailable() {
  return {"unavailable", "unavailable", {"not available"}, CellKind::kNumbered};
}

Layout About() {
  return {{"about"},
          {{"name", "name", {"school"}}, {"format version", "format_version", {"version"}}},
          {{"name", "format version"}}};
}

Layout Days() {
  return {{"days"},
          {{"day", "name"},
           {"slots", "slot_count", {"periods"}},
           Rare({"last slot", "", {"last period"}})},
          {{"day"}}};
}

Layout Slots() {
  return {{"slots", "bells", "periods"},
          {{"slot", "name", {"period"}, CellKind::kNumbered},
           {"start", "start", {"start time", "from"}, CellKind::kTime},
           {"end", "end", {"end time", "to"}, CellKind::kTime},
           {"break", "is_break"},
           Rare({"minutes", "minutes"}),
           Rare({"day"})},
          {{"slot", "start", "minutes"}}};
}

Layout Teachers() {
  return {{"teachers"},
          {{"teacher", "name", {"teacher name"}},
           Tags(),
           Unavailable(),
           HomeRoom(),
           {"least load", "least_load", {"min load"}},
           {"most load", "most_load", {"max load"}}},
          {{"teacher"}}};
}

Layout Groups() {
  return {{"groups"},
          {{"group", "name", {"group name", "form"}},
           {"students", "students", {"size", "pupils"}},
           {"part of", "part_of"},
           HomeRoom(),
           Unavailable(),
           Tags()},
          {{"group"}}};
}

Layout Rooms() {
  return {{"rooms"},
          {{"room", "name", {"room name"}},
           {"seats", "seats", {"capacity", "size"}},
           {"features", "features"},
           {"closed", "closed", {"unavailable"}, CellKind::kNumbered},
           {"site", "site", {"building"}},
           {"shared", "shared"},
           Tags()},
          {{"room"}}};
}

Layout Courses() {
  return {{"courses", "subjects"},
          {{"course", "name", {"subject"}}, {"teachers", "teachers"}, Tags()},
          {{"course"}}};
}

Layout Classes() {
  return {{"classes", "exams"},
          {{"course", "", {"subject"}},
           {"class", "name", {"exam"}},
           {"groups", "groups", {"forms"}},
           {"lessons", "", {"lectures", "lessons a week", "lessons per week"}},
           Rare({"singles"}),
           Rare({"doubles"}),
           {"teachers", "teachers"},
           {"co-teachers", "co_teachers"},
           {"students", "students", {"size", "pupils"}},
           {"features", "features", {"needs"}},
           {"rooms", "rooms"},
           Rare({"no room", "no_room"}),
           {"block", "block"},
           Rare({"minutes", "minutes"}),
           Tags()},
          {{"course", "class"}}};
}

Layout Rules() {
  Layout layout{{"rules"},
                {{"rule", "rule"},
                 {"label", "label"},
                 {"strength", "strength", {"hard or soft", "hard/soft"}},
                 {"weight", "weight"},
                 Rare({"per student", "per_student"})},
                {{"rule"}}};
  const std::vector<std::string> kinds = {"teachers", "groups", "courses",
                                          "classes",  "rooms",  "tags"};
  for (const std::string& kind : kinds) layout.columns.push_back({kind, "who." + kind});
  for (const std::string& kind : kinds) {
    layout.columns.push_back(Rare({"except " + kind, "except." + kind}));
  }
  for (const std::string& parameter : PlainParameters())
    layout.columns.push_back(Rare({parameter}));
  layout.columns.push_back({"parameters"});
  return layout;
}

Layout Term() {
  return {{"term"},
          {{"first day", "", {"start"}}, {"last day", "", {"end"}}, {"holidays"}},
          {{"first day"}}};
}

const std::vector<Layout>& Layouts() {
  static const auto* const kLayouts =
      new std::vector<Layout>{About(), Days(),    Slots(),   Teachers(), Groups(),
                              Rooms(), Courses(), Classes(), Rules(),    Term()};
  return *kLayouts;
}

// In lower case and without its ending. Empty for a file that is no table.
std::string TableName(const fs::path& path) {
  const std::string ending = absl::AsciiStrToLower(path.extension().string());
  const std::string name = absl::AsciiStrToLower(path.stem().string());
  return (ending == ".csv" || ending == ".tsv") && !name.starts_with('.') ? name : "";
}

}  // namespace

bool HasNameOfSheet(const std::string& path) {
  return std::ranges::any_of(Layouts(), [name = TableName(path)](const Layout& layout) {
    return std::ranges::count(layout.names, name) != 0;
  });
}

const Layout& LayoutOf(Sheet sheet) { return Layouts()[static_cast<int>(sheet)]; }

const std::vector<std::string>& PlainParameters() {
  static const auto* const kNames = new std::vector<std::string>{
      "least", "most", "periods", "days", "length", "lecture", "period", "room"};
  return *kNames;
}

absl::StatusOr<SheetFiles> FindSheets(const std::string& folder) {
  std::set<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    entries.insert(at->path());
  }
  if (error) return absl::InvalidArgumentError(folder + ": cannot read it: " + error.message());

  std::map<std::string, Sheet> sheets;
  std::vector<std::string> names;
  for (int i = 0; i < std::ssize(Layouts()); ++i) {
    for (const std::string& name : Layouts()[i].names) sheets[name] = static_cast<Sheet>(i);
    names.push_back(Layouts()[i].names[0]);
  }
  SheetFiles files;
  for (const fs::path& path : entries) {
    const std::string name = TableName(path);
    if (name.empty()) continue;
    if (const auto found = sheets.find(name); found != sheets.end()) {
      files.paths[found->second].push_back(path);
    } else if (name.find("timetable") == name.npos) {
      files.warnings.push_back(
          absl::StrCat(path.string(), ": ignoring ", UnknownName("sheet", name, names)));
    }
  }
  return files;
}

}  // namespace slotmend
