// For each two classes with students in common, their pairs of lectures whose starts are from
// least_apart to most_apart periods apart; with same_day, only those on one day.
#include <algorithm>
#include <cstdlib>

#include "engine/rule/pair_constraint.h"
#include "engine/rule/trackers/estimator.h"
#include "engine/rule/trackers/scope_tracker.h"

namespace slotmend {
namespace {

// The rules over one set of pairs. Keeps, for each class and period, the weight of its neighbours
// that start then; a start costs that row times the rules' summed row for the start.
class Proximity {
 public:
  Proximity(const Problem& problem, const Term& first)
      : first_(first),
        kernel_(problem.periods.size(), problem.periods.size()),
        reach_(problem.periods.size()),
        load_(problem.classes.size(), problem.periods.size()) {
    std::vector<ClassLink> links = first.As<PairConstraint>().pairs();
    for (ClassLink& link : links) link.weight = first.per_student ? link.weight : 1;
    graph_ = ClassGraph(problem.classes.size(), links);
  }

  bool Suits(const Term& term) const {
    const auto same = [](const ClassLink& x, const ClassLink& y) {
      return x.a == y.a && x.b == y.b;
    };
    return term.per_student == first_.per_student &&
           std::ranges::equal(term.As<PairConstraint>().pairs(),
                              first_.As<PairConstraint>().pairs(), same);
  }

  void Add(const Term& term) {
    for (const PeriodId a : reach_.ids()) {
      int first = reach_.size();
      int end = 0;
      for (const PeriodId b : reach_.ids()) {
        kernel_(a, b) += term.weight * term.As<PairConstraint>().PairViolations(a, 1, b, 1);
        if (kernel_(a, b) == 0) continue;
        first = std::min(first, b.value());
        end = b.value() + 1;
      }
      reach_[a] = {first, end};
    }
  }

  // The table takes every other lecture to stay where it is; each two that move correct for that.
  int64_t Delta(const Move& move) const {
    int64_t delta = 0;
    for (const Transposition* step = move.begin(); step != move.end(); ++step) {
      const PeriodId from = step->from.period;
      const PeriodId to = step->to.period;
      if (from == to) continue;
      const auto change = [&](PeriodId other) { return Kernel(to, other) - Kernel(from, other); };
      delta += Price(step->class_id, to) - Price(step->class_id, from) -
               graph_.Weight(step->class_id, step->class_id) * change(from);
      for (const Transposition* other = move.begin(); other != step; ++other) {
        const int weight = graph_.Weight(step->class_id, other->class_id);
        if (weight != 0) delta += weight * (change(other->to.period) - change(other->from.period));
      }
    }
    return delta;
  }

  // Neighbours in the two periods are taken to move too, and so to stay as far away.
  int64_t OfShift(const Shift& shift) const {
    const int64_t* load = load_.row(shift.class_id);
    const int64_t swing = load[shift.to.value()] - load[shift.from.value()];
    return Price(shift.class_id, shift.to) - Price(shift.class_id, shift.from) +
           swing * kernel_(shift.from, shift.to) -
           load[shift.to.value()] * kernel_(shift.to, shift.to) +
           load[shift.from.value()] * kernel_(shift.from, shift.from);
  }

  void Commit(const Move& move) {
    for (const Transposition& step : move) {
      if (step.from.period == step.to.period) continue;
      for (const auto& [other, weight] : graph_.Neighbours(step.class_id)) {
        if (step.from.placed()) load_(other, step.from.period) -= weight;
        if (step.to.placed()) load_(other, step.to.period) += weight;
      }
    }
  }

 private:
  int64_t Kernel(PeriodId a, PeriodId b) const { return a && b ? kernel_(a, b) : 0; }

  int64_t Price(ClassId id, PeriodId start) const {
    if (!start) return 0;
    const int64_t* kernel = kernel_.row(start);
    const int64_t* load = load_.row(id);
    int64_t cost = 0;
    for (int i = reach_[start].first; i < reach_[start].second; ++i) cost += kernel[i] * load[i];
    return cost;
  }

  Term first_;
  ClassGraph graph_;
  IdMatrix<PeriodId, PeriodId, int64_t> kernel_;
  IdVector<PeriodId, std::pair<int, int>> reach_;  // Of each row's entries that are not 0.
  IdMatrix<ClassId, PeriodId, int64_t> load_;
};

class SpreadTracker final : public EstimatingTracker<SpreadTracker> {
 public:
  SpreadTracker(const Timetable& timetable, const std::vector<Term>& terms) {
    for (const Term& term : terms) {
      auto part = std::ranges::find_if(parts_, [&](const Proximity& p) { return p.Suits(term); });
      if (part == parts_.end()) part = parts_.emplace(part, timetable.problem(), term);
      part->Add(term);
    }
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (const Proximity& part : parts_) delta += part.Delta(move);
    return delta;
  }
  void Commit(const Move& move) override {
    for (Proximity& part : parts_) part.Commit(move);
  }
  int64_t OfShift(const Shift& shift) const {
    int64_t delta = 0;
    for (const Proximity& part : parts_) delta += part.OfShift(shift);
    return delta;
  }
  int64_t OfSwap(const SwapSketch& sketch) const {
    return OfShift(sketch.forth) + (sketch.is_pair != 0 ? OfShift(sketch.back()) : 0);
  }
  Effort effort() const override { return Effort::kLookup; }

 private:
  std::vector<Proximity> parts_;
};

class StudentSpread final : public PairConstraint {
 public:
  explicit StudentSpread(RuleSetup& setup)
      : PairConstraint(setup),
        least_(
            setup.IntegerOr(1, "least_apart", "The smallest distance that counts, in periods", 1)),
        most_(setup.OptionalInteger("most_apart", "The largest distance that counts; any if unset")
                  .value_or(problem().periods.size())),
        same_day_(setup.FlagOr(false, "same_day", "Counts only lectures of one day")) {}

  int PairViolations(PeriodId a, int /*a_length*/, PeriodId b, int /*b_length*/) const override {
    const int apart = std::abs(a - b);
    return apart >= least_ && apart <= most_ &&
           (!same_day_ || problem().periods[a].day == problem().periods[b].day);
  }
  TrackerFactory tracker() const override {
    constexpr int kMostPeriods = 1024;  // The tracker's table is their square.
    return problem().periods.size() > kMostPeriods ? &MakeScopeTracker
                                                   : &MakeTracker<SpreadTracker>;
  }

 private:
  const int least_;
  const int most_;
  const bool same_day_;
};

const bool kRegistered = RegisterRule<StudentSpread>({
    .name = "student_spread",
    .summary = "A student's lectures or exams are not close together.",
    .counts = "pairs of lectures that are too close",
    .strategies = {"class_to_available_period", "kempe_chain"},
    .notes = {{.says =
                   "must not be {most_apart?{least_apart=most_apart?:[least_apart] to }[most_apart "
                   "period]:[least_apart period] or more} apart for a student who has two of them",
               .lever = Lever::kLower,
               .parameter = "most_apart",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kNamesGroups}},
});

}  // namespace
}  // namespace slotmend
