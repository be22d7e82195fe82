#include "engine/rule/sitting_constraint.h"

#include <algorithm>

#include "absl/container/inlined_vector.h"
#include "engine/rule/trackers/estimator.h"

namespace slotmend {
namespace {

// Keeps each sitting's classes and cost.
class SittingTracker final : public EstimatingTracker<SittingTracker> {
 public:
  SittingTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : charges_(timetable.problem().rooms.size()),
        sittings_(timetable.problem().rooms.size(), timetable.problem().periods.size()) {
    for (const Term& term : terms) {
      for (const RoomId room : term.As<SittingConstraint>().rooms()) charges_[room].push_back(term);
    }
  }

  int64_t Delta(const Move& move) override {
    Stage(move);
    int64_t delta = 0;
    for (const auto& [room, sitting] : touched_)
      delta += Price(room, sitting->staged) - sitting->cost;
    return delta;
  }
  void Commit(const Move& move) override {
    Stage(move);
    for (const auto& [room, sitting] : touched_) {
      sitting->classes.swap(sitting->staged);
      sitting->cost = Price(room, sitting->classes);
    }
  }
  // At best, the sitting that it leaves is mended.
  int64_t OfShift(const Shift& shift) const {
    return shift.from_room ? -sittings_(shift.from_room, shift.from).cost : 0;
  }

 private:
  struct Sitting {
    std::vector<ClassId> classes;
    std::vector<ClassId> staged;
    int64_t cost = 0;
    uint64_t stamp = 0;
  };

  // Gives each sitting that the move touches its classes after the move, in `staged`.
  void Stage(const Move& move) {
    ++stamp_;
    touched_.clear();
    for (const Transposition& step : move) {
      ForEachSitting(step, step.from, [&](std::vector<ClassId>& classes) {
        *std::find(classes.begin(), classes.end(), step.class_id) = classes.back();
        classes.pop_back();
      });
      ForEachSitting(step, step.to,
                     [&](std::vector<ClassId>& classes) { classes.push_back(step.class_id); });
    }
  }

  template <typename Visit>
  void ForEachSitting(const Transposition& step, const Placement& at, const Visit& visit) {
    if (!at.room || charges_[at.room].empty()) return;
    for (const PeriodId period : IdRange(at.period, step.length)) {
      Sitting& sitting = sittings_(at.room, period);
      if (std::exchange(sitting.stamp, stamp_) != stamp_) {
        sitting.staged.clear();
        for (const ClassId id : sitting.classes) sitting.staged.push_back(id);
        touched_.emplace_back(at.room, &sitting);
      }
      visit(sitting.staged);
    }
  }

  int64_t Price(RoomId room, const std::vector<ClassId>& classes) const {
    if (classes.empty()) return 0;
    int64_t cost = 0;
    for (const Term& term : charges_[room]) {
      cost += term.weight * term.As<SittingConstraint>().SittingViolations(room, classes);
    }
    return cost;
  }

  IdVector<RoomId, std::vector<Term>> charges_;
  IdMatrix<RoomId, PeriodId, Sitting> sittings_;
  std::vector<std::pair<RoomId, Sitting*>> touched_;
  uint64_t stamp_ = 0;
};

}  // namespace

SittingConstraint::SittingConstraint(RuleSetup& setup, std::vector<RoomId> rooms)
    : Constraint(setup), rooms_(std::move(rooms)) {
  std::erase_if(rooms_, [&](RoomId room) { return !problem().rooms[room].shared; });
}

int SittingConstraint::scope_count() const {
  return static_cast<int>(rooms_.size()) * problem().periods.size();
}

Subject SittingConstraint::SubjectOf(ScopeId scope) const {
  const int periods = problem().periods.size();
  return {.room = rooms_[scope.value() / periods], .period = PeriodId(scope.value() % periods)};
}

template <typename Visit>
void SittingConstraint::ForEachSitter(const View& view, ScopeId scope, const Visit& visit) const {
  const Subject sitting = SubjectOf(scope);
  view.ForEachDuring(sitting.period, [&](LectureId lecture) {
    if (view[lecture].room == sitting.room) visit(lecture);
  });
}

int SittingConstraint::Violations(const View& view, ScopeId scope) const {
  absl::InlinedVector<ClassId, 16> classes;
  ForEachSitter(view, scope,
                [&](LectureId id) { classes.push_back(problem().lectures[id].class_id); });
  return classes.empty() ? 0 : SittingViolations(SubjectOf(scope).room, classes);
}

void SittingConstraint::Link(ScopeId scope, Dependencies& dependencies) const {
  dependencies.periods.push_back(SubjectOf(scope).period);
}

void SittingConstraint::Blame(const View& view, ScopeId scope,
                              std::vector<LectureId>& culprits) const {
  ForEachSitter(view, scope, [&](LectureId lecture) { culprits.push_back(lecture); });
}

std::vector<SittingConstraint::Sitter> SittingConstraint::Sitters(ScopeId scope,
                                                                  Encoder& encoder) const {
  const Subject sitting = SubjectOf(scope);
  std::vector<Sitter> sitters;
  for (const ClassId id : problem().classes.ids()) {
    for (const Bundle* bundle : encoder.BundlesOf(id)) {
      for (const Literal literal : encoder.During(*bundle, sitting.period, sitting.room))
        sitters.push_back({id, literal});
    }
  }
  return sitters;
}

TrackerFactory SittingConstraint::tracker() const { return &MakeTracker<SittingTracker>; }

}  // namespace slotmend
