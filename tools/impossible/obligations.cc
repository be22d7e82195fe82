#include "tools/impossible/obligations.h"

#include <algorithm>

namespace slotmend {
namespace {

bool Binds(const Constraint& rule, const char* name) {
  return rule.strength() != Strength::kSoft && rule.info().name == name;
}

// Calls `visit` with the classes of each scope in which a rule must hold.
template <typename Visit>
void ForEachBound(const Instance& instance, const char* name, const Visit& visit) {
  for (const auto& rule : instance.constraints()) {
    if (!Binds(*rule, name)) continue;
    for (const ScopeId scope : rule->scopes()) {
      if (rule->Weight(scope) != 0) visit(rule->SubjectOf(scope).classes);
    }
  }
}

IdSet<ClassId> Bound(const Instance& instance, const char* name) {
  IdSet<ClassId> bound(instance.problem().classes.size());
  ForEachBound(instance, name, [&](const auto& classes) { bound.insert(classes.front()); });
  return bound;
}

// Domains::conflicts() would add the links that follow from teachers and rooms.
ClassGraph KeptApart(const Instance& instance) {
  std::vector<ClassLink> links;
  ForEachBound(instance, "class_not_concurrent", [&](const auto& pair) {
    links.push_back({pair.front(), pair.back()});
  });
  return {instance.problem().classes.size(), links};
}

}  // namespace

Obligations::Obligations(const Instance& instance)
    : instance_(instance),
      demanded_(DemandedBy(instance)),
      room_in_period_(Bound(instance, "class_room_period_invariant")),
      apart_(KeptApart(instance)),
      loads_(instance.problem().teachers.size()) {
  for (const Lecture& lecture : instance.problem().lectures)
    all_keep_to_domains_ &= KeepsToDomains(lecture.class_id);
  Timetable probe(instance.problem());
  for (const auto& rule : instance.constraints()) {
    if (Binds(*rule, "teacher_load")) ReadLoads(*rule, probe);
  }
}

bool Obligations::TakesRoom(ClassId id) const {
  return IsPlaced(id) && KeepsToCandidates(id) && instance_.problem().classes[id].needs_room &&
         demanded_.free_room.contains(id) && room_in_period_.contains(id);
}

bool Obligations::KeepsToDomains(ClassId id) const {
  const Class& entry = instance_.problem().classes[id];
  return IsPlaced(id) && KeepsToCandidates(id) && (!entry.needs_room || TakesRoom(id));
}

bool Obligations::KeepsToStarts(LectureId lecture) const {
  const Domains& domains = instance_.domains();
  // Starts are also narrowed along ties and orders, by those of other lectures.
  const bool alone = domains.Ties(lecture).empty() && domains.Earlier(lecture).empty() &&
                     domains.Later(lecture).empty();
  return alone ? KeepsToDomains(instance_.problem().lectures[lecture].class_id)
               : all_keep_to_domains_;
}

// A rule keeps its limits to itself, but shows them in what it counts for a teacher who is given
// all possible classes, and none.
void Obligations::ReadLoads(const Constraint& rule, Timetable& probe) {
  const Problem& problem = instance_.problem();
  for (const ScopeId scope : rule.scopes()) {
    const TeacherId teacher = rule.SubjectOf(scope).teacher;
    Dependencies counted;
    rule.Link(scope, counted);
    if (!teacher || rule.Weight(scope) == 0 ||
        counted.classes.size() != problem.teachers[teacher].classes.size())
      continue;
    const auto give_all_to = [&](TeacherId someone) {
      int load = 0;
      for (const ClassId id : counted.classes) {
        for (const LectureId lecture : problem.classes[id].lectures) {
          probe.Book(lecture, PeriodId(), someone, RoomId());
          if (View(probe).Teaches(teacher, lecture)) load += problem.lectures[lecture].length;
        }
      }
      return std::pair(load, rule.Violations(probe, scope));
    };
    const auto [lowest, lowest_miss] = give_all_to(TeacherId());
    const auto [highest, highest_miss] = give_all_to(teacher);
    if (highest_miss == 0) continue;
    Load& load = loads_[teacher];
    if (lowest + lowest_miss != highest + highest_miss) {
      load.most = std::min(load.most, highest - highest_miss);
    } else if (lowest != highest || highest == 0) {
      load.least = std::max(load.least, highest + highest_miss);
    }
  }
}

}  // namespace slotmend
