#include "engine/explain/relief.h"

#include <algorithm>

#include "absl/strings/numbers.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend::explain {
namespace {

using Kind = Relief::Kind;

// The least that each room breaks the rule by comes first.
std::vector<int> ForbiddenRooms(const Requirement& entry) {
  const auto& rule = dynamic_cast<const RoomConstraint&>(*entry.origin);
  const Problem& problem = rule.problem();
  const Class& taught = problem.classes[entry.class_id];
  const auto misfit = [&](int room) { return rule.RoomViolations(taught, RoomId(room)); };
  std::vector<int> rooms;
  for (const RoomId room : problem.rooms.ids()) {
    if (misfit(room.value()) != 0) rooms.push_back(room.value());
  }
  std::ranges::stable_sort(rooms, {}, misfit);
  return rooms;
}

// A rule with no note is taken at the word of its parameters.
std::pair<Lever, std::string> LeverOf(const Requirement& entry) {
  if (!entry.note->says.empty() || entry.note->lever != Lever::kNone)
    return {entry.note->lever, entry.note->parameter};
  if (NumberOf(entry, "most")) return {Lever::kRaise, "most"};
  if (NumberOf(entry, "least")) return {Lever::kLower, "least"};
  return {Lever::kNone, ""};
}

std::vector<int> BarredPeriods(const Requirements& all, const RequirementIds& of) {
  const Problem& problem = all.problem();
  std::vector<int> periods;
  for (const PeriodId period : problem.periods.ids()) {
    const auto bars = [&](RequirementId id) {
      return all[id].periods.contains(period) == (all[id].note->lever == Lever::kFewerPeriods);
    };
    if (!problem.periods[period].is_break && std::ranges::any_of(of, bars))
      periods.push_back(period.value());
  }
  return periods;
}

}  // namespace

int Relief::Size() const {
  constexpr int kForLecture = 4;
  constexpr int kForRule = 3;
  const int each = kind == Kind::kDrop      ? kForRule
                   : kind == Kind::kLessons ? kForLecture * steps
                                            : steps + static_cast<int>(items.size());
  return each * static_cast<int>(of.size());
}

std::optional<int> NumberOf(const Requirement& entry, const std::string& parameter) {
  for (const ParameterInfo& info : SignatureOf(entry.origin->info()).parameters) {
    if (info.name != parameter || info.type != ParameterInfo::Type::kInteger) continue;
    const std::string given = ParameterOf(entry.line, parameter);
    double number = 0;
    if (absl::SimpleAtod(given.empty() ? info.default_value : given, &number))
      return static_cast<int>(number);
  }
  return std::nullopt;
}

std::optional<std::vector<RoomId>> AllowedRooms(const Requirement& entry) {
  const auto* rule = dynamic_cast<const RoomConstraint*>(entry.origin);
  if (rule == nullptr || !entry.class_id) return std::nullopt;
  std::vector<RoomId> rooms;
  for (const RoomId room : rule->problem().rooms.ids()) {
    if (rule->RoomViolations(rule->problem().classes[entry.class_id], room) == 0)
      rooms.push_back(room);
  }
  return rooms;
}

std::optional<Relief> WidestRelief(const Requirements& all, RequirementIds of) {
  const Requirement& first = all[of[0]];
  Relief relief = {.of = std::move(of)};
  if (first.is_lessons()) {
    relief.kind = Kind::kLessons;
    relief.steps = all.problem().classes[first.class_id].lectures.size();
    return relief;
  }
  if (AllowedRooms(first)) {
    relief.kind = Kind::kRooms;
    for (const RequirementId id : relief.of) {
      for (const int room : ForbiddenRooms(all[id])) {
        if (std::ranges::count(relief.items, room) == 0) relief.items.push_back(room);
      }
    }
    return relief;
  }
  const auto [lever, parameter] = LeverOf(first);
  if (lever == Lever::kRaise || lever == Lever::kLower) {
    const std::optional<int> number = NumberOf(first, parameter);
    if (!number) return std::nullopt;
    relief.kind = Kind::kNumber;
    relief.steps = lever == Lever::kLower
                       ? *number
                       : std::max(all.problem().periods.size(), all.problem().rooms.size());
    return relief;
  }
  if (lever == Lever::kNone || first.periods.empty()) return std::nullopt;
  relief.kind = Kind::kPeriods;
  relief.items = BarredPeriods(all, relief.of);
  return relief;
}

std::optional<proto::Rule> Loosened(const Requirements& all, RequirementId id,
                                    const Relief& relief) {
  if (relief.kind == Kind::kDrop) return std::nullopt;
  const Requirement& entry = all[id];
  const auto [lever, parameter] = LeverOf(entry);
  proto::Rule line = entry.line;
  auto& parameters = *line.mutable_parameters();
  if (relief.kind == Kind::kNumber) {
    const int number = NumberOf(entry, parameter).value_or(0);
    parameters[parameter] = std::to_string(
        lever == Lever::kRaise ? number + relief.steps : std::max(0, number - relief.steps));
    return line;
  }
  std::vector<std::string> names;
  if (relief.kind == Kind::kRooms) {
    for (const int room : ForbiddenRooms(entry)) {
      if (std::ranges::count(relief.items, room) == 0)
        names.push_back(all.problem().rooms[RoomId(room)].name);
    }
    line.set_rule(RuleWith(RuleNote::kBarsRooms));
    parameters.clear();
    parameters["rooms"] = JoinList(names);
  } else {
    PeriodSet periods = entry.periods;
    for (const int period : relief.items)
      lever == Lever::kMorePeriods ? periods.insert(PeriodId(period))
                                   : periods.erase(PeriodId(period));
    for (const PeriodId period : periods.ids()) names.push_back(all.problem().PeriodName(period));
    parameters[parameter] = JoinList(names);
  }
  if (names.empty()) return std::nullopt;
  return line;
}

}  // namespace slotmend::explain
