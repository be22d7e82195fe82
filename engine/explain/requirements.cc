#include "engine/explain/requirements.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/domains/partial_narrowing.h"
#include "engine/explain/cutter.h"
#include "glog/logging.h"

namespace slotmend::explain {
namespace {

// Whom a rule makes unavailable.
struct Closures final : PartialNarrowing {
  void Close(TeacherId teacher, PeriodId /*period*/) override {
    people.emplace(teacher, AttendeeId());
  }
  void Close(AttendeeId group, PeriodId /*period*/) override { people.emplace(TeacherId(), group); }

  std::set<std::pair<TeacherId, AttendeeId>> people;
};

void LinkClosures(IdVector<RequirementId, Requirement>& list) {
  std::map<const Constraint*, Closures> closures;
  std::map<std::pair<TeacherId, AttendeeId>, RequirementIds> closers;
  for (const RequirementId id : list.ids()) {
    const Requirement& entry = list[id];
    if ((!entry.teacher && !entry.group) || entry.origin->strength() != Strength::kHard) continue;
    const auto [known, is_new] = closures.try_emplace(entry.origin);
    if (is_new) entry.origin->Narrow(known->second);
    const std::pair person(entry.teacher, entry.group);
    if (known->second.people.contains(person)) closers[person].push_back(id);
  }
  for (Requirement& entry : list) {
    if (!entry.is_lessons() && entry.note->helped_by == HelpedBy::kLessonsAndAbsence)
      entry.rests_on = closers[{entry.teacher, entry.group}];
  }
}

}  // namespace

Requirements::Requirements(const proto::Problem& source, const Instance& instance)
    : instance_(instance), things_(source) {
  things_.clear_rules();
  for (const ClassId id : problem().classes.ids()) list_.Add({.class_id = id, .classes = {id}});
  const SelectorResolver resolver(problem());
  for (const auto& rule : instance.constraints()) {
    if (rule->strength() == Strength::kSoft) continue;
    if (Has(rule->info(), RuleNote::kPlacesLectures)) {
      for (const ClassId id : LinkedClasses(*rule)) list_[LessonsOf(id)].must_be_placed = true;
      continue;
    }
    CutLine(*rule, rule->line() < 0 ? proto::Rule::default_instance() : source.rules(rule->line()),
            resolver, list_);
  }
  LinkClosures(list_);
}

bool Requirements::IsInForce(RequirementId id, const RequirementSet& kept) const {
  return kept.contains(id) && std::ranges::all_of(list_[id].rests_on, [&](RequirementId other) {
           return kept.contains(other);
         });
}

IdSet<ClassId> Requirements::ClassesIn(const RequirementSet& kept) const {
  IdSet<ClassId> classes(problem().classes.size());
  for (const RequirementId id : kept.ids()) {
    const Requirement& entry = list_[id];
    if (!entry.is_lessons() && !(entry.needs_all && IsInForce(id, kept))) continue;
    if (entry.classes.empty()) return IdSet<ClassId>(problem().classes.size(), /*full=*/true);
    for (const ClassId read : entry.classes) classes.insert(read);
  }
  return classes;
}

bool Has(const RuleInfo& rule, RuleNote::Trait trait) {
  return !rule.notes.empty() && rule.notes.front().Has(trait);
}

const std::string& RuleWith(RuleNote::Trait trait) {
  for (const RuleInfo* rule : RegisteredRules()) {
    if (Has(*rule, trait)) return rule->name;
  }
  LOG(FATAL) << "the built-in rules are not linked in";
}

std::string ParameterOf(const proto::Rule& line, const std::string& name) {
  const auto given = line.parameters().find(name);
  return given == line.parameters().end() ? "" : given->second;
}

}  // namespace slotmend::explain
