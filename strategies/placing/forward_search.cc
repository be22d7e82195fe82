// One step of Müller's iterative forward search. It chooses the lecture itself, and the start at
// which the ejections weigh least: each weighs 1 more for every time that it has happened before.
// It counts on its move being made, so a phase should trust it.
#include <algorithm>
#include <limits>

#include "engine/cost/ledger.h"
#include "engine/rule/lecture_constraint.h"
#include "strategies/placing/conflict_statistics.h"
#include "strategies/placing/hardest_first.h"
#include "strategies/placing/ranked_starts.h"

namespace slotmend {
namespace {

// What the hard rules charge for each lecture's being unplaced.
IdVector<LectureId, int64_t> AbsenceCosts(const StrategyContext& context) {
  IdVector<LectureId, int64_t> costs(context.problem.lectures.size());
  for (int account = 0; account < context.ledger.account_count(); ++account) {
    for (const Term& term : context.ledger.terms(account)) {
      const auto* rule = dynamic_cast<const LectureConstraint*>(term.constraint);
      if (rule == nullptr || rule->strength() != Strength::kHard) continue;
      for (const ScopeId scope : rule->scopes()) {
        const LectureId lecture = rule->lectures()[scope.value()];
        const Placement absent = Placement::Unplaced(context.timetable[lecture].teacher);
        costs[lecture] += ScopeWeight(term, scope) * rule->LectureViolations(lecture, absent);
      }
    }
  }
  return costs;
}

class ForwardSearch final : public Strategy {
 public:
  explicit ForwardSearch(const StrategyContext& context)
      : Strategy(context),
        absence_costs_(AbsenceCosts(context)),
        times_ejected_(problem.lectures.size()),
        counted_(problem.lectures.size()),
        queue_(context),
        starts_(context) {}

  bool Propose(const Lead& /*lead*/, Move& move) override {
    const LectureId lecture = queue_.Next();
    if (!lecture) return false;
    starts_.Rank(lecture, [&](PeriodId start) { return WeighClashes({lecture, start}); });

    Score best = {.conflicts = std::numeric_limits<int64_t>::max()};
    Assignment chosen;
    const auto is_hopeless = [&](int64_t least) {
      const bool may_win_a_tie = best.broken > 0 || prices().soft != 0;
      return least > best.conflicts || (least == best.conflicts && !may_win_a_tie);
    };
    const auto keep_if_best = [&](PeriodId start, Move& candidate) {
      const Score score = Judge({lecture, start}, candidate);
      if (score >= best) return;
      best = score;
      chosen = {lecture, start};
      std::swap(move, candidate);
    };
    starts_.Try(RankedStarts::kEveryStart, std::nullopt, times_ejected_, is_hopeless, keep_if_best);
    if (!chosen.first) return false;
    Remember(chosen, move, best);
    return true;
  }

 private:
  using Assignment = ConflictStatistics::Assignment;
  struct Score {
    int64_t conflicts = 0;
    // Violations of hard rules that ejection does not mend.
    int64_t broken = 0;
    int64_t soft = 0;

    auto operator<=>(const Score&) const = default;
  };

  static bool IsEjection(const Transposition& step) {
    return step.from.placed() && !step.to.placed();
  }

  int64_t Weigh(const Assignment& made, LectureId ejected) const {
    return 1 + statistics_.Count(made, {ejected, timetable[ejected].period});
  }

  // No move that makes the assignment weighs less, but for one that takes a tied lecture along.
  int64_t WeighClashes(const Assignment& made) {
    int64_t weight = 0;
    ++stamp_;
    builder.ForEachClash(made.first, timetable[made.first].teacher, made.second,
                         [&](LectureId other) {
                           if (std::exchange(counted_[other], stamp_) != stamp_)
                             weight += Weigh(made, other);
                         });
    return weight;
  }

  Score Judge(const Assignment& made, const Move& move) {
    const Cost delta = Delta(move);
    Score score = {.broken = delta.hard, .soft = delta.soft};
    for (const Transposition& step : move) {
      score.broken -= (step.from.placed() - step.to.placed()) * absence_costs_[step.lecture];
      if (IsEjection(step)) score.conflicts += Weigh(made, step.lecture);
    }
    score.broken = std::max<int64_t>(0, score.broken);
    if (!builder.lenient()) score.conflicts += score.broken * (2 + statistics_.Count(made, {}));
    return score;
  }

  void Remember(const Assignment& made, const Move& move, const Score& score) {
    if (score.broken > 0) statistics_.Note(made, {});
    for (const Transposition& step : move) {
      if (!IsEjection(step)) continue;
      statistics_.Note(made, {step.lecture, step.from.period});
      ++times_ejected_[step.lecture];
      queue_.NoteEjected(step.lecture);
    }
  }

  const IdVector<LectureId, int64_t> absence_costs_;
  IdVector<LectureId, int64_t> times_ejected_;
  IdVector<LectureId, uint64_t> counted_;
  uint64_t stamp_ = 0;
  HardestFirst queue_;
  ConflictStatistics statistics_;
  RankedStarts starts_;
};

const bool kRegistered = RegisterStrategy<ForwardSearch>({
    .name = "forward_search",
    .summary = "Places the hardest unplaced lecture where it ejects least, and avoids repeating "
               "an ejection.",
});

}  // namespace
}  // namespace slotmend
