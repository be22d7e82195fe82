#include "engine/rule/lecture_constraint.h"

#include <set>

#include "engine/rule/trackers/estimator.h"

namespace slotmend {
namespace {

struct Charge {
  const LectureConstraint* rule;
  int64_t weight;
};

IdVector<LectureId, std::vector<Charge>> ChargesByLecture(const Problem& problem,
                                                          const std::vector<Term>& terms) {
  IdVector<LectureId, std::vector<Charge>> charges(problem.lectures.size());
  for (const Term& term : terms) {
    const auto& rule = term.As<LectureConstraint>();
    for (const ScopeId scope : rule.scopes()) {
      charges[rule.lectures()[scope.value()]].push_back({&rule, ScopeWeight(term, scope)});
    }
  }
  return charges;
}

int64_t Price(const std::vector<Charge>& charges, LectureId lecture, const Placement& at) {
  int64_t cost = 0;
  for (const auto& [rule, weight] : charges) cost += weight * rule->LectureViolations(lecture, at);
  return cost;
}

// Asks the rules themselves.
class DirectTracker final : public Tracker {
 public:
  DirectTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : charges_(ChargesByLecture(timetable.problem(), terms)) {
    for (const LectureId lecture : charges_.ids()) {
      costs_.Add(Price(charges_[lecture], lecture, timetable[lecture]));
    }
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (const Transposition& step : move) {
      delta += Price(charges_[step.lecture], step.lecture, step.to) - costs_[step.lecture];
    }
    return delta;
  }
  void Commit(const Move& move) override {
    for (const Transposition& step : move) {
      costs_[step.lecture] = Price(charges_[step.lecture], step.lecture, step.to);
    }
  }

 private:
  IdVector<LectureId, std::vector<Charge>> charges_;
  IdVector<LectureId, int64_t> costs_;
};

// The sum of all its rules, by lecture and by the value of one field of the placement.
template <typename IdType, IdType Placement::*kField>
class TableTracker final : public EstimatingTracker<TableTracker<IdType, kField>> {
 public:
  TableTracker(const Problem& problem, const std::vector<Term>& terms, int columns) {
    const auto charges = ChargesByLecture(problem, terms);
    for (const LectureId lecture : charges.ids()) {
      std::vector<int64_t> row(1 + columns);  // "None" comes first, and costs nothing.
      for (const IdType id : IdRange(IdType(0), charges[lecture].empty() ? 0 : columns)) {
        Placement at;
        at.*kField = id;
        if (at.placed() && !problem.Fits(lecture, at.period)) continue;
        row[1 + id.value()] = Price(charges[lecture], lecture, at);
      }
      rows_.Add(distinct_rows_.insert(std::move(row)).first->data() + 1);
    }
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (const Transposition& step : move) {
      const int64_t* row = rows_[step.lecture];
      delta += row[(step.to.*kField).value()] - row[(step.from.*kField).value()];
    }
    return delta;
  }
  int64_t OfShift(const Shift& shift) const {
    const int64_t* row = rows_[shift.lecture];
    return std::is_same_v<IdType, PeriodId>
               ? row[shift.to.value()] - row[shift.from.value()]
               : row[shift.to_room.value()] - row[shift.from_room.value()];
  }
  Tracker::Effort effort() const override { return Tracker::Effort::kLookup; }

 private:
  std::set<std::vector<int64_t>> distinct_rows_;
  IdVector<LectureId, const int64_t*> rows_;
};

template <typename IdType, IdType Placement::*kField>
std::unique_ptr<Tracker> TableOrDirect(const Timetable& timetable, const std::vector<Term>& terms,
                                       int columns) {
  // A larger table takes longer to fill than it saves, and misses the cache.
  constexpr int64_t kMostCells = 1'000'000;
  if (int64_t{timetable.problem().lectures.size()} * columns > kMostCells) {
    return MakeTracker<DirectTracker>(timetable, terms);
  }
  return std::make_unique<TableTracker<IdType, kField>>(timetable.problem(), terms, columns);
}

std::unique_ptr<Tracker> MakePeriodTracker(const Timetable& timetable,
                                           const std::vector<Term>& terms) {
  return TableOrDirect<PeriodId, &Placement::period>(timetable, terms,
                                                     timetable.problem().periods.size());
}

std::unique_ptr<Tracker> MakeRoomTracker(const Timetable& timetable,
                                         const std::vector<Term>& terms) {
  return TableOrDirect<RoomId, &Placement::room>(timetable, terms,
                                                 timetable.problem().rooms.size());
}

}  // namespace

LectureConstraint::LectureConstraint(RuleSetup& setup, const std::vector<ClassId>& classes)
    : Constraint(setup) {
  for (const ClassId id : classes) {
    for (const LectureId lecture : problem().classes[id].lectures) lectures_.push_back(lecture);
  }
}

int LectureConstraint::Violations(const View& view, ScopeId scope) const {
  const LectureId lecture = lectures_[scope.value()];
  return LectureViolations(lecture, view[lecture]);
}

void LectureConstraint::Link(ScopeId scope, Dependencies& dependencies) const {
  dependencies.classes.push_back(problem().lectures[lectures_[scope.value()]].class_id);
}

Subject LectureConstraint::SubjectOf(ScopeId scope) const {
  const LectureId lecture = lectures_[scope.value()];
  return {.classes = {problem().lectures[lecture].class_id}, .lecture = lecture};
}

void LectureConstraint::Blame(const View& /*view*/, ScopeId scope,
                              std::vector<LectureId>& culprits) const {
  culprits.push_back(lectures_[scope.value()]);
}

TrackerFactory LectureConstraint::tracker() const { return &MakeTracker<DirectTracker>; }

void LectureConstraint::Demand(Narrowing::Basic basic, Narrowing& narrowing) const {
  for (const ScopeId scope : scopes()) {
    if (Weight(scope) != 0)
      narrowing.Demand(problem().lectures[lectures_[scope.value()]].class_id, basic);
  }
}

void PeriodConstraint::Narrow(Narrowing& narrowing) const {
  for (const ScopeId scope : scopes()) {
    if (Weight(scope) == 0) continue;
    const LectureId lecture = lectures()[scope.value()];
    for (const PeriodId start : problem().periods.ids()) {
      if (problem().Fits(lecture, start) && PeriodViolations(lecture, start) != 0) {
        narrowing.ForbidStart(lecture, start);
      }
    }
  }
}

TrackerFactory PeriodConstraint::tracker() const { return &MakePeriodTracker; }

void RoomConstraint::Narrow(Narrowing& narrowing) const {
  const Class* entry = nullptr;
  IdSet<RoomId> forbidden;
  for (const ScopeId scope : scopes()) {
    if (Weight(scope) == 0) continue;
    const LectureId lecture = lectures()[scope.value()];
    if (entry != &problem().ClassOf(lecture)) {
      entry = &problem().ClassOf(lecture);
      forbidden = IdSet<RoomId>(problem().rooms.size());
      for (const RoomId room : problem().rooms.ids()) {
        if (RoomViolations(*entry, room) != 0) forbidden.insert(room);
      }
    }
    narrowing.ForbidRooms(lecture, forbidden);
  }
}

TrackerFactory RoomConstraint::tracker() const { return &MakeRoomTracker; }

}  // namespace slotmend
