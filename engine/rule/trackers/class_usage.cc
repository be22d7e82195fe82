#include "engine/rule/trackers/class_usage.h"

#include "engine/rule/trackers/estimator.h"
#include "engine/rule/trackers/scope_tracker.h"

namespace slotmend {
namespace {

template <typename Used>
int Columns(const Problem& problem) {
  return std::is_same_v<Used, DayId> ? problem.days.size() : problem.rooms.size();
}

template <typename Used>
Used UsedBy(const View& view, LectureId lecture) {
  if constexpr (std::is_same_v<Used, DayId>) {
    return view.DayOf(lecture);
  } else {
    return view[lecture].room;
  }
}

// Counts each class's lectures by day or room.
template <typename Used>
class UsageTracker final : public EstimatingTracker<UsageTracker<Used>> {
 public:
  UsageTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : columns_(1 + Columns<Used>(timetable.problem())) {
    const Problem& problem = timetable.problem();
    day_columns_.push_back(0);
    for (const Period& period : problem.periods) day_columns_.push_back(1 + period.day.value());
    counts_.resize(problem.classes.size() * columns_);
    // An estimate may look one past either end of a class's costs.
    costs_.push_back(0);
    for (const Class& entry : problem.classes) {
      // "None" has a column that never empties, so that it needs no test of its own.
      counts_[at_cost_.size() * columns_] = 1 + entry.lectures.size();
      at_cost_.Add(static_cast<int>(costs_.size()));
      costs_.resize(costs_.size() + entry.lectures.size() + 2);
    }
    for (const Term& term : terms) {
      const auto& rule = term.As<UsageConstraint<Used>>();
      for (const ScopeId scope : rule.scopes()) {
        const ClassId id = rule.ClassOf(scope);
        const int64_t weight = term.Weight(problem.classes[id].students);
        for (int used = 0; used <= problem.classes[id].lectures.size(); ++used) {
          costs_[at_cost_[id] + used] += weight * rule.UsageViolations(used);
        }
      }
    }
  }

  int64_t Delta(const Move& move) override {
    if (move.size() > 2 || (move.size() == 2 && move[0].class_id == move[1].class_id)) {
      int64_t delta = 0;
      for (const Transposition& step : move) delta += Recount(step.class_id, step.from, step.to);
      for (const Transposition& step : move) Recount(step.class_id, step.to, step.from);
      return delta;
    }
    int64_t delta = 0;
    for (const Transposition& step : move)
      delta += Change(step.class_id, Column(step.from), Column(step.to));
    return delta;
  }
  int64_t OfShift(const Shift& shift) const {
    return Change(shift.class_id, Column(shift.from, shift.from_room),
                  Column(shift.to, shift.to_room));
  }
  void Commit(const Move& move) override {
    for (const Transposition& step : move) Recount(step.class_id, step.from, step.to);
  }

 private:
  int Column(PeriodId period, RoomId room) const {
    return std::is_same_v<Used, DayId> ? day_columns_[1 + period.value()] : 1 + room.value();
  }
  int Column(const Placement& at) const { return Column(at.period, at.room); }

  int64_t Change(ClassId id, int from, int to) const {
    const int* counts = &counts_[id.value() * columns_];
    const int change = ((counts[to] == 0) - (counts[from] == 1)) * (from != to);
    const int64_t* cost = &costs_[at_cost_[id]];
    return cost[change] - cost[0];
  }

  int64_t Recount(ClassId id, const Placement& from, const Placement& to) {
    int* counts = &counts_[id.value() * columns_];
    const int64_t before = costs_[at_cost_[id]];
    at_cost_[id] -= --counts[Column(from)] == 0;
    at_cost_[id] += counts[Column(to)]++ == 0;
    return costs_[at_cost_[id]] - before;
  }

  size_t columns_;
  std::vector<int> day_columns_;
  std::vector<int> counts_;
  // For each class, its cost at each number used; `at_cost_` points at the present one.
  std::vector<int64_t> costs_;
  IdVector<ClassId, int> at_cost_;
};

}  // namespace

template <typename Used>
int UsageConstraint<Used>::ClassViolations(const View& view, const Class& entry) const {
  int used = 0;
  for (const LectureId lecture : entry.lectures) {
    const Used own = UsedBy<Used>(view, lecture);
    LectureId first = entry.lectures[0];
    while (UsedBy<Used>(view, first) != own) first = first + 1;
    used += own && first == lecture;
  }
  return UsageViolations(used);
}

template <typename Used>
TrackerFactory UsageConstraint<Used>::tracker() const {
  constexpr int64_t kMostCells = 4'000'000;
  return int64_t{problem().classes.size()} * Columns<Used>(problem()) > kMostCells
             ? &MakeScopeTracker
             : &MakeTracker<UsageTracker<Used>>;
}

template class UsageConstraint<DayId>;
template class UsageConstraint<RoomId>;

}  // namespace slotmend
