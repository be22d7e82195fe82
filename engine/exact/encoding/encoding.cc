// The steps of building a formula. What rules ask of it is in encoding_answers.cc.
#include "engine/exact/encoding/encoding.h"

#include <algorithm>

#include "engine/exact/encoding/room_matching.h"
#include "model/settled.h"

namespace slotmend {

Encoding::Encoding(const Instance& instance, const EncodingOptions& options, Stop stop)
    : instance_(instance),
      options_(options),
      stop_(std::move(stop)),
      choices_(instance, options_, formula_),
      room_counts_(instance, options_) {}

bool Encoding::GoOn() {
  constexpr int64_t kBytesForIteration = 40;
  const int64_t bytes = formula_.bytes();
  return !stop_(1 + (bytes - std::exchange(booked_bytes_, bytes)) / kBytesForIteration) &&
         !too_large();
}

bool Encoding::Build() {
  return BeginWith([](const Constraint& /*rule*/) { return true; }) && Finish();
}

bool Encoding::BeginWith(const std::function<bool(const Constraint&)>& wanted) {
  const auto add = [&](const auto& rule) { return !wanted(*rule) || Add(*rule); };
  return Begin() && std::ranges::all_of(instance_.constraints(), add);
}

bool Encoding::Begin() {
  for (const ClassId id : problem().classes.ids()) {
    choices_.AddClass(id);
    if (!GoOn()) return false;
  }
  if (options_.detail == Detail::kRooms) {
    LimitRoomTotals();
    return GoOn();
  }
  if (options_.premises.free_teachers)
    RequireSingleBookings(problem(), Resource::kTeacher, choices_, formula_);
  if (options_.premises.free_rooms && options_.detail == Detail::kEverything)
    RequireSingleBookings(problem(), Resource::kRoom, choices_, formula_);
  return GoOn();
}

void Encoding::LimitRoomTotals() {
  for (const RoomId room : problem().rooms.ids()) {
    if (problem().rooms[room].shared) continue;
    Sum periods;
    for (const LectureId lecture : problem().lectures.ids())
      periods.push_back({Uses(choices_.Of(lecture), room), problem().lectures[lecture].length});
    formula_.Require(
        {.sum = periods,
         .most = problem().periods.size() - instance_.certainties().Closed(room).size()});
  }
}

bool Encoding::CanChange(const Constraint& rule, ScopeId scope) {
  if (options_.neighbourhood == nullptr) return true;
  links_.Clear();
  rule.Link(scope, links_);
  // Bundles are sorted by freedom.
  const auto moves = [this](ClassId id) {
    return !choices_.Of(id).empty() && AsChoice(*choices_.Of(id).back()).freedom != Freedom::kNone;
  };
  return !links_.rooms.empty() || !links_.periods.empty() ||
         std::ranges::any_of(links_.classes, moves);
}

bool Encoding::Add(const Constraint& rule) {
  const bool must_hold = rule.strength() != Strength::kSoft;
  Fidelity fidelity = Fidelity::kExact;
  bool is_done = false;
  // It would also be about the lectures that stay.
  if (must_hold && (options_.neighbourhood == nullptr || options_.neighbourhood->is_sound)) {
    is_done = rule.EncodeAsHard(*this);
    fidelity = Enter(std::nullopt, kNever);
  }
  for (const ScopeId scope : rule.scopes()) {
    if (is_done || rule.Weight(scope) == 0 || !CanChange(rule, scope)) continue;
    fidelity = std::max(fidelity,
                        must_hold ? Require(rule, scope) : Price(rule, scope, rule.Weight(scope)));
    if (!GoOn()) return false;
  }
  if (fidelity != Fidelity::kExact) omissions_.push_back({&rule, fidelity});
  return GoOn();
}

Fidelity Encoding::Require(const Constraint& rule, ScopeId scope, Literal unless) {
  rule.Encode(scope, *this);
  return Enter(std::nullopt, unless);
}

Fidelity Encoding::Price(const Constraint& rule, ScopeId scope, int64_t weight) {
  formula_.BeginTopic();
  rule.Encode(scope, *this);
  return Enter(weight, kNever);
}

Fidelity Encoding::Enter(std::optional<int64_t> weight, Literal unless) {
  // Hall's conditions cannot be waived.
  const bool lacks_detail =
      std::exchange(lacks_detail_, false) || (!room_tables_.empty() && unless != kNever);
  const bool is_left_out = std::exchange(is_left_out_, false);
  const bool underestimates = std::exchange(underestimates_, false) || is_left_out;
  if (!lacks_detail && !is_left_out) {
    for (auto& [literals, violations] : counts_) {
      if (weight) {
        formula_.Charge(formula_.AllOf(std::move(literals)), *weight * violations);
        continue;
      }
      for (Literal& literal : literals) literal = ~literal;
      literals.push_back(unless);
      formula_.RequireAny(std::move(literals));
    }
    for (auto& [sum, most] : excesses_) {
      weight ? formula_.Charge({std::move(sum), most, *weight})
             : formula_.Require({.sum = std::move(sum), .most = most, .unless = unless});
    }
    for (const auto& [choice, violations] : room_tables_) {
      RoomPrices& prices = *room_counts_.PricesOf(*choice);
      for (const RoomId room : choice->rooms) {
        prices.costs[room] += weight.value_or(0) * violations[room];
        if (!weight && violations[room] != 0) prices.allowed.erase(room);
      }
    }
  }
  counts_.clear();
  excesses_.clear();
  room_tables_.clear();
  return lacks_detail     ? Fidelity::kLacksDetail
         : underestimates ? Fidelity::kUnderestimate
                          : Fidelity::kExact;
}

bool Encoding::Finish() {
  if (options_.detail != Detail::kPeriods) return GoOn();
  for (const LectureId lecture : problem().lectures.ids())
    room_counts_.PricesOf(choices_.Of(lecture));
  return (!options_.premises.free_rooms || room_counts_.AddTo(formula_, stop_)) && GoOn();
}

Assignment Encoding::Express(const Placements& placements) const {
  Assignment assignment(formula_.variables());
  choices_.Express(placements, assignment);
  formula_.Complete(assignment);
  return assignment;
}

Timetable Encoding::Read(const Assignment& assignment,
                         std::vector<IdSet<RoomId>>* shortages) const {
  Placements placements = choices_.Read(assignment);
  if (options_.detail == Detail::kPeriods)
    MatchRooms(instance_, room_counts_, placements, shortages);
  return Settled(problem(), placements);
}

}  // namespace slotmend
