#include "engine/explain/suspects.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/assessment.h"

namespace slotmend::explain {
namespace {

// Sets of classes that have something in common.
std::set<std::vector<ClassId>> Circles(const Requirements& all, const RequirementSet& kept) {
  const Problem& problem = all.problem();
  std::set<std::vector<ClassId>> circles;
  for (const Teacher& teacher : problem.teachers) circles.insert(teacher.classes);
  for (const Attendee& group : problem.attendees) circles.insert(group.classes);
  for (const RequirementId id : kept.ids()) {
    if (all[id].classes.size() > 1) circles.insert(all[id].classes);
  }
  IdVector<RoomId, std::vector<ClassId>> users(problem.rooms.size());
  for (const ClassId id : problem.classes.ids()) {
    if (problem.classes[id].lectures.empty()) continue;
    for (const RoomId room : all.instance().domains().Rooms(problem.classes[id].lectures[0]))
      users[room].push_back(id);
  }
  circles.insert(users.begin(), users.end());
  return circles;
}

}  // namespace

std::vector<ClassId> BySuspicion(const Requirements& all, const RequirementSet& kept,
                                 const Timetable& draft) {
  const Problem& problem = all.problem();
  IdVector<ClassId, double> suspicion(problem.classes.size());
  for (const Violation& violation : Assess(all.instance(), draft).violations) {
    if (violation.constraint->strength() == Strength::kSoft) break;
    for (const LectureId lecture : violation.culprits)
      suspicion[problem.lectures[lecture].class_id] +=
          1.0 / static_cast<double>(violation.culprits.size());
  }
  const std::set<std::vector<ClassId>> circles = Circles(all, kept);
  constexpr int kRounds = 3;
  constexpr double kPassedOn = 0.1;
  for (int round = 0; round < kRounds; ++round) {
    const IdVector<ClassId, double> before = suspicion;
    for (const std::vector<ClassId>& circle : circles) {
      double total = 0;
      for (const ClassId id : circle) total += before[id];
      for (const ClassId id : circle)
        suspicion[id] += kPassedOn * total / static_cast<double>(circle.size());
    }
  }
  std::vector<ClassId> classes;
  for (const ClassId id : problem.classes.ids()) {
    if (kept.contains(Requirements::LessonsOf(id))) classes.push_back(id);
  }
  std::ranges::stable_sort(classes, std::greater(), [&](ClassId id) { return suspicion[id]; });
  return classes;
}

}  // namespace slotmend::explain
