#include "engine/cost/student_count.h"

#include <algorithm>
#include <climits>

#include "engine/rule/pair_constraint.h"
#include "engine/rule/trackers/scope_index.h"

namespace slotmend {
namespace {

// For any rule: asks it about each scope that a move touches, before and after.
class CountByScope final : public Tracker {
 public:
  CountByScope(const Timetable& timetable, const std::vector<Term>& terms)
      : timetable_(timetable), index_(timetable.problem(), terms), overlay_(timetable) {
    for (const Term& term : terms) {
      for (const ScopeId scope : term.constraint->scopes()) {
        weights_.push_back(WeightInStudents(term, scope));
      }
    }
  }

  int64_t Delta(const Move& move) override {
    index_.ClearTouched();
    index_.Touch(move);
    if (index_.touched().empty()) return 0;
    const auto cost = [&](const View& view) {
      int64_t sum = 0;
      for (const int i : index_.touched()) {
        sum += weights_[i] * index_[i].constraint->Violations(view, index_[i].scope);
      }
      return sum;
    };
    return overlay_.Show(move, cost) - cost(timetable_);
  }

 private:
  const Timetable& timetable_;
  ScopeIndex index_;
  Overlay overlay_;
  std::vector<int64_t> weights_;
};

// For a rule about pairs, where every lecture lasts one period: keeps what one more lecture of each
// class would cost in each period.
class CountByPair final : public Tracker {
 public:
  CountByPair(const Timetable& timetable, const Term& term)
      : between_(timetable.problem().periods.size() + 1, timetable.problem().periods.size() + 1),
        costs_(timetable.problem().periods.size() + 1, timetable.problem().classes.size()) {
    const Problem& problem = timetable.problem();
    const auto& rule = term.As<PairConstraint>();
    std::vector<ClassLink> links = rule.pairs();
    for (const ScopeId scope : rule.scopes()) {
      links[scope.value()].weight = static_cast<int>(WeightInStudents(term, scope));
    }
    graph_ = ClassGraph(problem.classes.size(), links);
    for (const ClassId id : problem.classes.ids()) with_itself_.Add(graph_.Weight(id, id));
    for (const PeriodId a : problem.periods.ids()) {
      for (const PeriodId b : problem.periods.ids()) {
        between_(RowOf(a), RowOf(b)) = rule.PairViolations(a, 1, b, 1);
      }
    }
    rows_ = {Row(0), problem.periods.size() + 1};
    for (const LectureId lecture : problem.lectures.ids()) {
      Spread(problem.lectures[lecture].class_id, Row(0), RowOf(timetable[lecture].period));
    }
  }

  int64_t Delta(const Move& move) override {
    int64_t delta = 0;
    for (int i = 0; i < move.size(); ++i) {
      const ClassId id = move[i].class_id;
      const Row from = RowOf(move[i].from.period);
      const Row to = RowOf(move[i].to.period);
      const auto rise = [&](PeriodId other) {
        return int64_t{between_(to, RowOf(other)) - between_(from, RowOf(other))};
      };
      delta += costs_(to, id) - costs_(from, id) - with_itself_[id] * rise(move[i].from.period);
      // The table takes the others to stay where they are.
      for (int j = 0; j < i; ++j) {
        delta += graph_.Weight(id, move[j].class_id) *
                 (rise(move[j].to.period) - rise(move[j].from.period));
      }
    }
    return delta;
  }

  void Commit(const Move& move) override {
    for (const Transposition& step : move) {
      Spread(step.class_id, RowOf(step.from.period), RowOf(step.to.period));
    }
  }

 private:
  // Row 0 stands for no period, and holds zeros.
  using Row = Id<struct RowTag>;
  static Row RowOf(PeriodId period) { return Row(period.value() + 1); }

  void Spread(ClassId id, Row from, Row to) {
    const std::span<const int> weights = graph_.Row(id);
    for (const Row row : rows_) {
      const int change = between_(to, row) - between_(from, row);
      if (change == 0) continue;
      int* costs = costs_.row(row);
      // Plain sums over a whole row take vector instructions.
      if (change == 1 && !weights.empty()) {
        for (size_t i = 0; i < weights.size(); ++i) costs[i] += weights[i];
      } else if (change == -1 && !weights.empty()) {
        for (size_t i = 0; i < weights.size(); ++i) costs[i] -= weights[i];
      } else {
        for (const auto& [other, weight] : graph_.Neighbours(id))
          costs[other.value()] += change * weight;
      }
    }
  }

  ClassGraph graph_;
  IdVector<ClassId, int> with_itself_;
  IdRange<Row> rows_;
  IdMatrix<Row, Row, int> between_;
  IdMatrix<Row, ClassId, int> costs_;
};

bool SuitsATable(const Problem& problem, const std::vector<Term>& terms) {
  constexpr int kMostPeriods = 512;
  const auto* rule = dynamic_cast<const PairConstraint*>(terms[0].constraint);
  if (terms.size() != 1 || rule == nullptr || problem.periods.size() > kMostPeriods) return false;
  double students = 0;
  for (const Lecture& lecture : problem.lectures) {
    if (lecture.length != 1) return false;
    students += 1 + problem.classes[lecture.class_id].students;
  }
  int most = 1;
  for (const PeriodId a : problem.periods.ids()) {
    for (const PeriodId b : problem.periods.ids())
      most = std::max(most, rule->PairViolations(a, 1, b, 1));
  }
  return students * most * static_cast<double>(terms[0].weight) <= INT_MAX;
}

}  // namespace

int64_t WeightInStudents(const Term& term, ScopeId scope) {
  const Constraint& rule = *term.constraint;
  const std::vector<ClassId> classes = rule.SubjectOf(scope).classes;
  int students = classes.empty() ? rule.Students(scope) : INT_MAX;
  for (const ClassId id : classes) {
    students = std::min(students, rule.problem().classes[id].students);
  }
  return term.weight * std::max(1, students);
}

std::unique_ptr<Tracker> MakeStudentCount(const Timetable& timetable,
                                          const std::vector<Term>& terms) {
  if (SuitsATable(timetable.problem(), terms)) {
    return std::make_unique<CountByPair>(timetable, terms[0]);
  }
  return std::make_unique<CountByScope>(timetable, terms);
}

}  // namespace slotmend
