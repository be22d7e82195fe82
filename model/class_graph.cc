#include "model/class_graph.h"

#include <algorithm>

#include "model/limits.h"

namespace slotmend {

std::vector<ClassLink> ClassesSharingAttendees(const Problem& problem) {
  std::vector<ClassLink> links;
  IdVector<ClassId, int> link_to(problem.classes.size(), -1);
  for (const ClassId a : problem.classes.ids()) {
    const int first_link = static_cast<int>(links.size());
    const int block = problem.classes[a].block;
    for (const AttendeeId id : problem.classes[a].attendees) {
      const Attendee& attendee = problem.attendees[id];
      for (const ClassId b : attendee.classes) {
        if (b <= a || (block >= 0 && problem.classes[b].block == block)) continue;
        if (link_to[b] < first_link) {
          link_to[b] = static_cast<int>(links.size());
          links.push_back({a, b, 0});
        }
        int& students = links[link_to[b]].weight;
        students = std::min(kMaxStudents, students + attendee.students);
      }
    }
  }
  return links;
}

ClassGraph::ClassGraph(int classes, const std::vector<ClassLink>& links) : neighbours_(classes) {
  constexpr int kMostClassesForMatrix = 2500;
  for (const ClassLink& link : links) {
    neighbours_[link.a].push_back({link.b, link.weight});
    if (link.a != link.b) neighbours_[link.b].push_back({link.a, link.weight});
  }
  if (classes <= kMostClassesForMatrix) dense_ = {classes, classes};
  for (const ClassId id : neighbours_.ids()) {
    std::vector<Neighbour>& all = neighbours_[id];
    std::sort(all.begin(), all.end(), [](auto a, auto b) { return a.class_id < b.class_id; });
    std::vector<Neighbour> merged;
    for (const Neighbour& next : all) {
      if (merged.empty() || merged.back().class_id != next.class_id) {
        merged.push_back({next.class_id, 0});
      }
      merged.back().weight += next.weight;
      if (!dense_.empty()) dense_(id, next.class_id) += next.weight;
    }
    all = std::move(merged);
  }
}

int ClassGraph::Search(ClassId a, ClassId b) const {
  const std::vector<Neighbour>& all = neighbours_[a];
  const auto found = std::partition_point(all.begin(), all.end(),
                                          [b](const Neighbour& n) { return n.class_id < b; });
  return found != all.end() && found->class_id == b ? found->weight : 0;
}

}  // namespace slotmend
