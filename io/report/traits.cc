#include "io/report/traits.h"

#include <algorithm>
#include <set>

#include "absl/strings/match.h"

namespace slotmend {
namespace {

// The periods of a group's classes, with each block counted once.
int64_t PeriodsTaught(const Problem& problem, const Attendee& group) {
  int64_t periods = 0;
  std::set<int> blocks;
  for (const ClassId id : group.classes) {
    const Class& taught = problem.classes[id];
    if (taught.block < 0 || blocks.insert(taught.block).second) periods += taught.load;
  }
  return periods;
}

}  // namespace

std::string LessonTitle(const Problem& problem, const Class& taught) {
  const std::string& course = problem.courses[taught.course].name;
  if (!absl::StartsWith(taught.name, course + " ")) return taught.name;
  std::string automatic = course;
  const char* separator = " ";
  for (const AttendeeId group : taught.groups) {
    automatic += separator + problem.attendees[group].name;
    separator = "+";
  }
  return taught.name == automatic ? course : taught.name;
}

bool IsSingleStudent(const Attendee& group) {
  return group.students == 1 && group.leaves.size() == 1;
}

bool IsExamSession(const Problem& problem) {
  const auto meets_once = [](const Class& taught) { return taught.lectures.size() == 1; };
  const auto is_shared = [](const Room& room) { return room.shared; };
  return std::any_of(problem.rooms.begin(), problem.rooms.end(), is_shared) &&
         2 * std::count_if(problem.classes.begin(), problem.classes.end(), meets_once) >
             problem.classes.size();
}

std::vector<AttendeeId> MainGroups(const Problem& problem) {
  IdVector<AttendeeId, int64_t> taught;
  for (const Attendee& group : problem.attendees) taught.Add(PeriodsTaught(problem, group));

  std::vector<AttendeeId> candidates;
  for (const AttendeeId id : problem.attendees.ids()) {
    const Attendee& group = problem.attendees[id];
    if (group.classes.empty() || IsSingleStudent(group)) continue;
    int64_t busiest = 0;
    for (const AttendeeId leaf : group.leaves) busiest = std::max(busiest, taught[leaf]);
    // Two forms together have about twice the lessons of either.
    if (2 * taught[id] <= 3 * busiest) candidates.push_back(id);
  }
  std::stable_sort(candidates.begin(), candidates.end(), [&](AttendeeId a, AttendeeId b) {
    return problem.attendees[a].leaves.size() > problem.attendees[b].leaves.size();
  });

  std::vector<AttendeeId> chosen;
  IdSet<AttendeeId> covered(problem.attendees.size());
  for (const AttendeeId id : candidates) {
    const std::vector<AttendeeId>& leaves = problem.attendees[id].leaves;
    const auto is_covered = [&](AttendeeId leaf) { return covered.contains(leaf); };
    if (std::all_of(leaves.begin(), leaves.end(), is_covered)) continue;
    for (const AttendeeId leaf : leaves) covered.insert(leaf);
    chosen.push_back(id);
  }
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

}  // namespace slotmend
