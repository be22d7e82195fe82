#include "tools/cli/lock_text.h"

#include "absl/strings/str_cat.h"
#include "io/report/display_text.h"

namespace slotmend::cli {
namespace {

std::string ListOfLocks(std::string heading, const std::vector<std::string>& lines) {
  constexpr size_t kMostTold = 20;
  if (lines.empty()) return "";
  for (size_t i = 0; i < lines.size() && i < kMostTold; ++i)
    absl::StrAppend(&heading, "\n  ", Harmless(lines[i]));
  if (lines.size() > kMostTold)
    absl::StrAppend(&heading, "\n  and ", lines.size() - kMostTold, " more");
  return heading + "\n";
}

}  // namespace

std::string ImpossibleLocks(const StoredProblem& stored) {
  if (stored.start() == nullptr) return "";
  return ListOfLocks("No timetable can keep all the locks:", stored.start()->impossible_locks);
}

std::string SuspectLocks(const StoredProblem& stored, const Assessment& assessment) {
  const OldTimetable* old = stored.start();
  if (old == nullptr) return "";
  const Problem& problem = stored.instance().problem();
  IdSet<ClassId> in_trouble(problem.classes.size());
  for (const Violation& violation : assessment.violations) {
    if (violation.constraint->strength() == Strength::kSoft) break;
    for (const LectureId lecture : violation.culprits)
      in_trouble.insert(problem.lectures[lecture].class_id);
  }
  std::vector<std::string> lines;
  for (size_t i = 0; i < old->lessons.size(); ++i) {
    const WrittenLesson& written = old->written[i];
    const ClassId id = old->lessons[i].class_id;
    if (written.lock.any() && in_trouble.contains(id))
      lines.push_back(absl::StrCat("the lock in ", written.where, ", on ", problem.classes[id].name,
                                   " at ", written.when));
  }
  return ListOfLocks("These locks may be what cannot hold:", lines);
}

}  // namespace slotmend::cli
