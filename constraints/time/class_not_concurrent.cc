// For each two classes with students in common, the periods in which their lectures overlap.
#include <climits>
#include <map>
#include <set>

#include "constraints/double_booking.h"
#include "engine/rule/pair_constraint.h"
#include "engine/rule/trackers/estimator.h"
#include "engine/rule/trackers/scope_tracker.h"

namespace slotmend {
namespace {

// Keeps, for each period and class, what one more period of its teaching would cost there.
template <typename Count>
class ClashTracker final : public EstimatingTracker<ClashTracker<Count>> {
 public:
  ClashTracker(const Problem& problem, ClassGraph graph)
      : graph_(std::move(graph)), clashes_(problem.periods.size(), problem.classes.size()) {
    for (const ClassId id : problem.classes.ids()) own_.Add(graph_.Weight(id, id));
    for (const Lecture& lecture : problem.lectures) all_short_ &= lecture.length == 1;
  }

  int64_t Delta(const Move& move) override {
    if (!all_short_ || (move.aspects() & kIrregular) != 0) return GeneralDelta(move);
    int64_t delta = 0;
    for (const Transposition* step = move.begin(); step != move.end(); ++step) {
      const PeriodId from = step->from.period;
      const PeriodId to = step->to.period;
      delta += clashes_(to, step->class_id) - clashes_(from, step->class_id) +
               (from != to ? own_[step->class_id] : 0);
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
      Spread<-1>(step, step.from.period);
      Spread<1>(step, step.to.period);
    }
  }

  // All that a lecture of a chain would meet makes way for it.
  int64_t OfShift(const Shift& shift) const {
    return own_[shift.class_id] - clashes_(shift.from, shift.class_id);
  }
  int64_t OfSwap(const SwapSketch& sketch) const {
    const Shift& forth = sketch.forth;
    const auto alone = [this](const Shift& shift) {
      return clashes_(shift.to, shift.class_id) + OfShift(shift);
    };
    const int64_t together =
        alone(sketch.back()) - int64_t{2} * graph_.Weight(forth.class_id, sketch.other_class);
    return (alone(forth) + sketch.is_pair * together) * (forth.from != forth.to);
  }

  Tracker::Effort effort() const override { return Tracker::Effort::kFilter; }

 private:
  // The table takes every other lecture to stay where it is; each two that move correct for that.
  int64_t GeneralDelta(const Move& move) const {
    int64_t delta = 0;
    for (const Transposition* step = move.begin(); step != move.end(); ++step) {
      const PeriodId from = step->from.period;
      const PeriodId to = step->to.period;
      if (from == to) continue;
      const int length = step->length;

      for (int i = 0; i < length; ++i) {
        delta += (to ? clashes_(to + i, step->class_id) : 0) -
                 (from ? clashes_(from + i, step->class_id) : 0);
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

  template <int kSign>
  void Spread(const Transposition& step, PeriodId start) {
    const std::vector<ClassGraph::Neighbour>& neighbours = graph_.Neighbours(step.class_id);
    const std::span<const int> weights = graph_.Row(step.class_id);
    for (const PeriodId period : IdRange(start, start ? step.length : 0)) {
      Count* row = clashes_.row(period);
      // A whole row takes vector instructions, and so beats a list unless that is short.
      if (!weights.empty() && weights.size() < 6 * neighbours.size()) {
        for (size_t i = 0; i < weights.size(); ++i) row[i] += kSign * weights[i];
      } else {
        for (const auto& [other, weight] : neighbours) row[other.value()] += kSign * weight;
      }
    }
  }

  ClassGraph graph_;
  IdMatrix<PeriodId, ClassId, Count> clashes_;
  IdVector<ClassId, int64_t> own_;
  bool all_short_ = true;
};

std::unique_ptr<Tracker> MakeClashTracker(const Timetable& timetable,
                                          const std::vector<Term>& terms) {
  const Problem& problem = timetable.problem();
  std::vector<ClassLink> links;
  int64_t heaviest = 0;
  for (const Term& term : terms) {
    int64_t own = 0;
    for (const ClassLink& pair : term.As<PairConstraint>().pairs()) {
      links.push_back({pair.a, pair.b, static_cast<int>(term.Weight(pair.weight))});
      own = std::max(own, term.Weight(pair.weight));
    }
    heaviest += own;
  }
  if (heaviest > INT_MAX) return MakeScopeTracker(timetable, terms);
  ClassGraph graph(problem.classes.size(), links);
  if (heaviest * problem.lectures.size() > INT_MAX) {
    return std::make_unique<ClashTracker<int64_t>>(problem, std::move(graph));
  }
  return std::make_unique<ClashTracker<int32_t>>(problem, std::move(graph));
}

// The classes of one block count as one.
void EncodeOneAtATime(const std::vector<ClassId>& classes, Encoder& encoder) {
  for (const PeriodId period : encoder.problem().periods.ids()) {
    Literals under_way;
    std::map<int, Literals> blocks;
    for (const ClassId id : classes) {
      const int block = encoder.problem().classes[id].block;
      for (const Bundle* bundle : encoder.BundlesOf(id)) {
        std::ranges::copy(encoder.During(*bundle, period),
                          std::back_inserter(block < 0 ? under_way : blocks[block]));
      }
    }
    for (const auto& [block, members] : blocks) under_way.push_back(encoder.AnyOf(members));
    encoder.CountExcess(SumOf(under_way), 1);
  }
}

class ClassNotConcurrent final : public PairConstraint {
 public:
  using PairConstraint::PairConstraint;

  int PairViolations(PeriodId a, int a_length, PeriodId b, int b_length) const override {
    return Overlap(a, a_length, b, b_length);
  }
  std::string Tell(const View& view, ScopeId scope) const override {
    const ClassLink& pair = pairs()[scope.value()];
    const Class& first = problem().classes[pair.a];
    std::vector<AttendeeId> common;
    std::ranges::set_intersection(first.attendees, problem().classes[pair.b].attendees,
                                  std::back_inserter(common));
    std::vector<LectureId> culprits;
    Blame(view, scope, culprits);
    std::set<PeriodId> clashes;
    for (size_t i = 0; i < culprits.size(); i += 2)
      clashes.insert(std::max(view[culprits[i]].period, view[culprits[i + 1]].period));
    return TellDoubleBooking(GroupNames(problem(), common),
                             {first.name, problem().classes[pair.b].name},
                             PeriodNames(problem(), {clashes.begin(), clashes.end()}));
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      const ClassLink& pair = pairs()[scope.value()];
      if (Weight(scope) != 0) narrowing.KeepApart(pair.a, pair.b);
    }
  }
  TrackerFactory tracker() const override { return &MakeClashTracker; }
  // One statement for each attendee and period is far stronger than its pairs.
  bool EncodeAsHard(Encoder& encoder) const override {
    IdSet<ClassId> covered(problem().classes.size());
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) == 0) return false;
      covered.insert(pairs()[scope.value()].a);
      covered.insert(pairs()[scope.value()].b);
    }
    std::set<std::vector<ClassId>> cliques;
    size_t size = 0;
    for (const AttendeeId id : problem().attendees.ids()) {
      const Attendee& attendee = problem().attendees[id];
      if (attendee.leaves != std::vector{id}) continue;
      std::vector<ClassId> classes = attendee.classes;
      std::erase_if(classes, [&](ClassId each) { return !covered.contains(each); });
      if (cliques.insert(classes).second) size += classes.size();
    }
    // Single students overlap so much that their pairs are fewer.
    if (size > 4 * pairs().size()) return false;
    for (const std::vector<ClassId>& classes : cliques) EncodeOneAtATime(classes, encoder);
    for (const ScopeId scope : scopes()) {
      const ClassLink& pair = pairs()[scope.value()];
      if (pair.a == pair.b) Encode(scope, encoder);
    }
    return true;
  }
};

const bool kRegistered = RegisterRule<ClassNotConcurrent>({
    .name = "class_not_concurrent",
    .summary = "No student has two lectures at once.",
    .counts = "periods in which lectures clash",
    .strategies = {"class_to_non_concurrent_period"},
    .on_by_default = true,
    .notes = {{.says = "=no student has two lessons at once",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic | RuleNote::kNamesGroups}},
});

}  // namespace
}  // namespace slotmend
