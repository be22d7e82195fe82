#include "engine/assessment.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace slotmend {
namespace {

// Long lists are cut short, so that a violation stays one readable line.
std::string JoinedFew(std::vector<std::string> items, const std::string& separator) {
  constexpr size_t kMostListed = 8;
  if (items.size() > kMostListed + 1) {
    const size_t rest = items.size() - kMostListed;
    items.resize(kMostListed);
    items.push_back(absl::StrCat(rest, " more"));
  }
  return absl::StrJoin(items, separator);
}

std::string Whereabouts(const Problem& problem, const Placement& at) {
  if (!at.placed()) return "not placed";
  std::string text = absl::StrCat("at ", problem.PeriodName(at.period));
  if (at.room) absl::StrAppend(&text, " in ", problem.rooms[at.room].name);
  if (at.room_period != at.period) {
    absl::StrAppend(&text, " booked for ", problem.PeriodName(at.room_period));
  }
  if (at.virtual_teacher && at.teacher) {
    absl::StrAppend(&text, " with ", problem.teachers[at.teacher].name);
  }
  return text;
}

}  // namespace

Assessment Assess(const Instance& instance, const Timetable& timetable) {
  std::map<std::pair<Strength, std::string>, std::vector<const Constraint*>> by_label;
  for (const auto& constraint : instance.constraints()) {
    by_label[{constraint->strength(), constraint->label()}].push_back(constraint.get());
  }
  Assessment result;
  for (const auto& [key, constraints] : by_label) {
    RuleTotal total{
        .label = key.second, .rule = constraints[0]->info().name, .strength = key.first};
    for (const Constraint* constraint : constraints) {
      for (const ScopeId scope : constraint->scopes()) {
        const int count = constraint->Violations(timetable, scope);
        const int64_t cost = count == 0 ? 0 : count * constraint->Weight(scope);
        if (cost == 0) continue;
        std::vector<LectureId> culprits;
        constraint->Blame(timetable, scope, culprits);
        std::sort(culprits.begin(), culprits.end());
        culprits.erase(std::unique(culprits.begin(), culprits.end()), culprits.end());
        result.violations.push_back({constraint, scope, count, cost, std::move(culprits)});
        total.count += count;
        total.cost += cost;
      }
    }
    result.cost[total.strength] += total.cost;
    result.rules.push_back(std::move(total));
  }
  return result;
}

int64_t Recount(const Constraint& constraint, const View& view) {
  int64_t cost = 0;
  for (const ScopeId scope : constraint.scopes()) {
    const int count = constraint.Violations(view, scope);
    if (count != 0) cost += count * constraint.Weight(scope);
  }
  return cost;
}

Cost Recount(const Instance& instance, const View& view) {
  Cost cost;
  for (const auto& constraint : instance.constraints()) {
    cost[constraint->strength()] += Recount(*constraint, view);
  }
  return cost;
}

std::string Describe(const Problem& problem, const Subject& subject) {
  std::vector<std::string> who;
  if (subject.teacher) who.push_back(problem.teachers[subject.teacher].name);
  if (subject.attendee) who.push_back(problem.attendees[subject.attendee].name);
  for (const ClassId id : subject.classes) who.push_back(problem.classes[id].name);
  if (subject.room) who.push_back(problem.rooms[subject.room].name);
  std::string text = JoinedFew(who, who.size() == 2 ? " and " : ", ");
  if (subject.lecture && problem.ClassOf(subject.lecture).lectures.size() > 1) {
    const int number = subject.lecture - problem.ClassOf(subject.lecture).lectures[0] + 1;
    absl::StrAppend(&text, ", lecture ", number);
  }
  if (subject.day) absl::StrAppend(&text, " on ", problem.days[subject.day].name);
  if (subject.period) absl::StrAppend(&text, " at ", problem.PeriodName(subject.period));
  return who.empty() ? "Everyone" + text : text;
}

std::string Describe(const Timetable& timetable, const Violation& violation) {
  const Problem& problem = timetable.problem();
  if (std::string told = violation.constraint->Tell(timetable, violation.scope); !told.empty())
    return told;
  const Subject subject = violation.constraint->SubjectOf(violation.scope);
  std::vector<std::string> places;
  for (const LectureId lecture : violation.culprits) {
    const bool is_named = subject.classes == std::vector{problem.lectures[lecture].class_id};
    places.push_back(absl::StrCat(is_named ? "" : problem.ClassOf(lecture).name + " ",
                                  Whereabouts(problem, timetable[lecture])));
  }
  return absl::StrCat(Describe(problem, subject), ": ", violation.constraint->info().counts, ": ",
                      violation.count, places.empty() ? "" : " (" + JoinedFew(places, "; ") + ")");
}

}  // namespace slotmend
