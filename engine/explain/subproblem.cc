#include "engine/explain/subproblem.h"

#include <algorithm>
#include <map>

namespace slotmend::explain {
namespace {

void Cancel(int lectures, proto::Class& entry, bool long_first = false) {
  const int singles =
      std::clamp(lectures - (long_first ? entry.long_lectures_size() : 0), 0, entry.lectures());
  entry.set_lectures(entry.lectures() - singles);
  entry.mutable_long_lectures()->Truncate(
      std::max(0, entry.long_lectures_size() - (lectures - singles)));
}

using ReliefIndex = std::map<RequirementId, const Relief*>;

void AddLessons(const Requirements& all, const RequirementSet& kept, const IdSet<ClassId>& classes,
                const ReliefIndex& reliefs, proto::Problem& part) {
  proto::Rule& placed = *part.add_rules();
  placed.set_rule(RuleWith(RuleNote::kPlacesLectures));
  ClassId id(0);
  for (proto::Course& course : *part.mutable_courses()) {
    for (proto::Class& entry : *course.mutable_classes()) {
      const RequirementId lessons = Requirements::LessonsOf(id);
      const Class& whole = all.problem().classes[id];
      if (!classes.contains(id)) {
        Cancel(whole.lectures.size(), entry);
      } else if (!kept.contains(lessons) || !all[lessons].must_be_placed) {
        placed.mutable_except()->add_classes(whole.name);
      }
      if (const auto relief = reliefs.find(lessons); relief != reliefs.end())
        Cancel(relief->second->steps, entry, relief->second->long_first);
      id = id + 1;
    }
  }
}

}  // namespace

proto::Problem Subproblem(const Requirements& all, const RequirementSet& kept,
                          const Reliefs& reliefs) {
  proto::Problem part = all.things();
  ReliefIndex relief_of;
  for (const Relief& relief : reliefs) {
    for (const RequirementId id : relief.of) relief_of[id] = &relief;
  }
  const IdSet<ClassId> classes = all.ClassesIn(kept);
  AddLessons(all, kept, classes, relief_of, part);
  for (const RuleInfo* rule : RegisteredRules()) {
    if (!rule->on_by_default) continue;
    proto::Rule& off = *part.add_rules();
    off.set_rule(rule->name);
    off.set_weight(Has(*rule, RuleNote::kNeverDropped) ? 1 : 0);
  }

  std::map<int, proto::Rule*> families;
  for (const RequirementId id : kept.ids()) {
    const Requirement& entry = all[id];
    if (entry.is_lessons() || !all.IsInForce(id, kept) ||
        (entry.class_id && !classes.contains(entry.class_id)))
      continue;
    if (const auto relief = relief_of.find(id); relief != relief_of.end()) {
      if (std::optional<proto::Rule> line = Loosened(all, id, *relief->second))
        *part.add_rules() = *std::move(line);
      continue;
    }
    proto::Rule*& line = families[entry.family];
    if (line != nullptr && entry.family >= 0) {
      line->mutable_who()->MergeFrom(entry.line.who());
    } else {
      line = &(*part.add_rules() = entry.line);
    }
  }
  return part;
}

}  // namespace slotmend::explain
