// For each two classes with students in common, the periods in which their lectures overlap.
#include "engine/rule/pair_constraint.h"
#include "engine/rule/scope_tracker.h"

namespace slotmend {
namespace {

// Keeps, for each class and period, what one more period of its teaching would cost there.
class ClashTracker final : public Tracker {
 public:
  ClashTracker(const Timetable& timetable, const std::vector<Term>& terms)
      : clashes_(timetable.problem().classes.size(), timetable.problem().periods.size()) {
    std::vector<ClassLink> links;
    for (const Term& term : terms) {
      for (const ClassLink& pair : term.As<PairConstraint>().pairs()) {
        links.push_back({pair.a, pair.b, static_cast<int>(term.Weight(pair.weight))});
      }
    }
    graph_ = ClassGraph(timetable.problem().classes.size(), links);
    for (const ClassId id : timetable.problem().classes.ids()) own_.Add(graph_.Weight(id, id));
    for (const Lecture& lecture : timetable.problem().lectures) all_short_ &= lecture.length == 1;
  }

  int64_t Delta(const Move& move) override {
    if (!all_short_ || (move.aspects() & kIrregular) != 0) return GeneralDelta(move);
    int64_t delta = 0;
    for (const Transposition* step = move.begin(); step != move.end(); ++step) {
      const PeriodId from = step->from.period;
      const PeriodId to = step->to.period;
      const int64_t* row = clashes_.row(step->class_id);
      delta += row[to.value()] - row[from.value()] + (from != to ? own_[step->class_id] : 0);
      for (const Transposition* other = move.begin(); other != step; ++other) {
        const int meetings = (to == other->to.period) + (from == other->from.period) -
                             (to == other->from.period) - (from == other->to.period);
        delta += int64_t{meetings} * graph_.Weight(step->class_id, other->class_id);
      }
    }
    return delta;
  }

  void Commit(const Move& move) override {
    for (const Transposition& step : move) {
      if (step.from.period == step.to.period) continue;
      Spread(step, step.from.period, -1);
      Spread(step, step.to.period, 1);
    }
  }

  Effort effort() const override { return Effort::kFilter; }

 private:
  // The table takes every other lecture to stay where it is; each two that move correct for that.
  int64_t GeneralDelta(const Move& move) const {
    int64_t delta = 0;
    for (const Transposition* step = move.begin(); step != move.end(); ++step) {
      const PeriodId from = step->from.period;
      const PeriodId to = step->to.period;
      if (from == to) continue;
      const int length = step->length;
      const int64_t* row = clashes_.row(step->class_id);
      for (int i = 0; i < length; ++i) {
        delta += (to ? row[to.value() + i] : 0) - (from ? row[from.value() + i] : 0);
      }
      delta += own_[step->class_id] * ((from ? length : 0) - Overlap(to, length, from, length));
      for (const Transposition* other = move.begin(); other != step; ++other) {
        const int weight = graph_.Weight(step->class_id, other->class_id);
        if (weight == 0) continue;
        const auto gain = [&](PeriodId at) {
          return Overlap(at, length, other->to.period, other->length) -
                 Overlap(at, length, other->from.period, other->length);
        };
        delta += int64_t{weight} * (gain(to) - gain(from));
      }
    }
    return delta;
  }

  void Spread(const Transposition& step, PeriodId start, int64_t sign) {
    for (const PeriodId period : IdRange(start, start ? step.length : 0)) {
      for (const auto& [other, weight] : graph_.Neighbours(step.class_id)) {
        clashes_(other, period) += sign * weight;
      }
    }
  }

  ClassGraph graph_;
  IdMatrix<ClassId, PeriodId, int64_t> clashes_;
  IdVector<ClassId, int64_t> own_;
  bool all_short_ = true;
};

class ClassNotConcurrent final : public PairConstraint {
 public:
  using PairConstraint::PairConstraint;

  int PairViolations(PeriodId a, int a_length, PeriodId b, int b_length) const override {
    return Overlap(a, a_length, b, b_length);
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      const ClassLink& pair = pairs()[scope.value()];
      if (Weight(scope) != 0) narrowing.KeepApart(pair.a, pair.b);
    }
  }
  TrackerFactory tracker() const override {
    // The graph's weights are 32 bits wide, and students are counted in up to 20 of them.
    return per_student() && weight() > 100 ? &MakeScopeTracker : &MakeTracker<ClashTracker>;
  }
};

const bool kRegistered = RegisterRule<ClassNotConcurrent>({
    .name = "class_not_concurrent",
    .summary = "No student has two lectures at once.",
    .counts = "periods in which lectures clash",
    .strategies = {"class_to_non_concurrent_period"},
    .on_by_default = true,
});

}  // namespace
}  // namespace slotmend
