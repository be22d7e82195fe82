#include "model/compile_problem.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend {

std::optional<Problem> CompileProblem(const proto::Problem& source, Mistakes& mistakes) {
  if (source.format_version() > kFormatVersion || source.format_version() < 0) {
    mistakes.Add("format_version", UnreadableVersion(source.format_version()));
    return std::nullopt;
  }
  compiling::Compilation work(source, mistakes);
  work.problem.name = source.name();
  if (!AddDays(work) || !WithinLimits(work)) return std::nullopt;
  AddRooms(work);
  AddTeachers(work);
  AddGroups(work);
  AddCourses(work);
  if (work.too_large() || !FewEnoughPairs(work)) return std::nullopt;
  return std::move(work.problem);
}

std::string ClassName(const proto::Course& course, int index,
                      const std::vector<std::string>& groups) {
  if (!course.classes(index).name().empty()) return course.classes(index).name();
  if (course.classes_size() == 1) return course.name();
  return absl::StrCat(course.name(), " ",
                      groups.empty() ? absl::StrCat(index + 1) : absl::StrJoin(groups, "+"));
}

}  // namespace slotmend
