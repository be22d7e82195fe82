// Groups of students, and which are part of which.
#include <vector>

#include "absl/strings/str_cat.h"
#include "model/compile_problem/steps.h"
#include "model/limits.h"

namespace slotmend::compiling {
namespace {

// Visits subgroups before the groups that they are part of; what is never reached is a cycle.
void LinkSubgroups(Compilation& work) {
  auto& groups = work.problem.attendees;
  IdVector<AttendeeId, std::vector<AttendeeId>> parents(groups.size());
  IdVector<AttendeeId, int> children_left(groups.size());
  for (const AttendeeId id : groups.ids()) {
    parents[id] =
        work.ResolveAll(work.problem.attendee_names, Indexed("groups", id.value()) + ".part_of",
                        work.source.groups(id.value()).part_of());
    for (const AttendeeId parent : parents[id]) ++children_left[parent];
  }
  std::vector<AttendeeId> order;
  for (const AttendeeId id : groups.ids()) {
    if (children_left[id] != 0) continue;
    groups[id].leaves = {id};
    order.push_back(id);
  }
  for (size_t i = 0; i < order.size(); ++i) {
    Attendee& group = groups[order[i]];
    SortAndMerge(group.leaves);
    if (group.students == 0) group.students = work.Headcount(group.leaves);
    for (const AttendeeId parent : parents[order[i]]) {
      if (!work.RoomFor(Indexed("groups", parent.value()), group.leaves.size())) return;
      auto& leaves = groups[parent].leaves;
      leaves.insert(leaves.end(), group.leaves.begin(), group.leaves.end());
      if (--children_left[parent] == 0) order.push_back(parent);
    }
  }
  for (auto id = order.rbegin(); id != order.rend(); ++id) {
    for (const AttendeeId parent : parents[*id]) {
      groups[*id].unavailable.Unite(groups[parent].unavailable);
    }
  }
  for (const AttendeeId id : groups.ids()) {
    if (children_left[id] == 0 || parents[id].empty()) continue;
    work.mistakes.Add(Indexed("groups", id.value()) + ".part_of",
                      absl::StrCat("group ", Quoted(groups[id].name),
                                   " is in a circle of groups that are part of each other"));
  }
}

}  // namespace

void AddGroups(Compilation& work) {
  for (int i = 0; i < work.source.groups_size(); ++i) {
    const proto::Group& entry = work.source.groups(i);
    const std::string path = Indexed("groups", i);
    work.Declare(work.problem.attendee_names, path, entry.name());
    Attendee group;
    group.name = entry.name();
    group.tags.assign(entry.tags().begin(), entry.tags().end());
    group.students =
        work.InRange(path + ".students", "students", entry.students(), 0, kMaxStudents);
    group.unavailable = work.Periods(path + ".unavailable", entry.unavailable());
    group.home_room = work.HomeRoom(path, entry.home_room());
    work.problem.attendees.Add(std::move(group));
  }
  work.DeclareCodes(work.problem.attendee_names, "groups", work.source.groups());
  LinkSubgroups(work);
}

}  // namespace slotmend::compiling
