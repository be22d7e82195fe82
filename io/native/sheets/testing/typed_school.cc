#include "io/native/sheets/testing/typed_school.h"

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "engine/instance.h"

namespace slotmend {

TypedSchoolTest::TypedSchoolTest() {
  Write("days.csv", "day,slots\nMon,4\nTue,4\nWed,4\n");
  Write("classes.csv", "course,lessons,teachers\nArt,2,none\n");
}

void TypedSchoolTest::Remove(const std::string& name) const {
  std::filesystem::remove(scratch_.Path(name));
}

std::string TypedSchoolTest::Read(const std::string& name, const std::string& contents) {
  Write(name, contents);
  problem_ = Problem();
  absl::StatusOr<ProblemFile> file = ReadProblem(scratch_.Path(""));
  if (!file.ok()) return scratch_.Short(file.status());
  file_ = *std::move(file);
  Mistakes mistakes;
  if (const auto instance = Instance::Create(file_.problem, mistakes))
    problem_ = instance->problem();
  std::vector<std::string> lines = file_.warnings;
  for (const std::string& line : file_.sources.Describe(mistakes)) lines.push_back(line);
  return scratch_.Short(absl::StrJoin(lines, "\n"));
}

std::string TypedSchoolTest::ClassText(int index) const {
  if (index >= problem_.classes.size()) return "no such class";
  const Class& entry = problem_.classes[ClassId(index)];
  std::string text = entry.name + ": ";
  const auto add = [&](const char* word, const auto& ids, const auto& things) {
    std::vector<std::string> names;
    names.reserve(ids.size());
    for (const auto id : ids) names.push_back(things[id].name);
    if (!names.empty()) absl::StrAppend(&text, word, " ", absl::StrJoin(names, "|"), "; ");
  };
  add("groups", entry.groups, problem_.attendees);
  add("by", entry.teachers, problem_.teachers);
  add("with", entry.co_teachers, problem_.teachers);
  add("in", entry.rooms, problem_.rooms);
  std::vector<int> lengths;
  for (const LectureId id : entry.lectures) lengths.push_back(problem_.lectures[id].length);
  return text + absl::StrJoin(lengths, "+");
}

std::string TypedSchoolTest::Ignored() const { return absl::StrJoin(file_.ignored, "; "); }

}  // namespace slotmend
