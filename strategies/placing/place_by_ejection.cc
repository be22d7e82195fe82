// Places an unplaced lecture, with all that is tied to it, where what it must eject weighs least.
// A lecture gains weight each time that it is found unplaced, so the hard ones come to push the
// easy ones aside, and the search does not circle.
#include <algorithm>
#include <limits>

#include "engine/search/strategy.h"
#include "strategies/placing/obstacles.h"
#include "strategies/placing/ranked_starts.h"

namespace slotmend {
namespace {

class PlaceByEjection final : public Strategy {
 public:
  explicit PlaceByEjection(const StrategyContext& context)
      : Strategy(context),
        weights_(problem.lectures.size(), kFirstWeight),
        obstacles_(context),
        starts_(context) {
    // One that is long, or tied to others, is known to be hard to place again.
    for (const LectureId lecture : weights_.ids()) {
      weights_[lecture] *= problem.lectures[lecture].length *
                           (1 + kWeightOfATie * std::ssize(domains.Ties(lecture)));
    }
  }

  bool Propose(const Lead& lead, Move& move) override {
    const LectureId lecture = lead.lecture;
    if (timetable[lecture].placed()) return false;
    GatherGroup(domains, lecture, group_);
    ++weights_[lecture];

    placement_rule_ = lead.constraint;
    best_ = {kNever, 0};

    Search(std::nullopt, move);
    for (int i = 0; i < kRestaffings && best_.first > -weights_[lecture]; ++i) {
      const LectureId member = random.Pick(group_).other;
      if (problem.ClassOf(member).teachers.size() < 2) continue;
      const std::optional<Restaffing> change = DrawRestaffing(timetable, member, random);
      if (change && change->teacher != timetable[member].teacher) Search(change, move);
    }
    return best_.first <= 0;
  }

 private:
  static constexpr int64_t kFirstWeight = 4;
  static constexpr int kRestaffings = 2;
  static constexpr int kWeightOfATie = 3;
  static constexpr int64_t kNever = std::numeric_limits<int64_t>::max() / 2;

  bool SoftCounts() const { return prices().soft != 0; }

  // Keeps in `move` the best way to place the group, if it beats `best_`.
  void Search(const std::optional<Restaffing>& change, Move& move) {
    obstacles_.Weigh(group_, change, weights_);
    int64_t gain = 0;
    for (const Domains::Tie& member : group_) {
      if (!timetable[member.other].placed()) gain += weights_[member.other];
    }
    starts_.Rank(group_[0].other, [&](PeriodId start) { return obstacles_.Net(start, gain); });
    const int64_t slack = SoftCounts() ? 2 * kFirstWeight : 0;
    starts_.Try(
        SoftCounts() ? RankedStarts::kEveryStart : RankedStarts::kUsualTries, change, weights_,
        [&](int64_t estimate) { return estimate >= best_.first + slack; },
        [&](PeriodId /*start*/, Move& candidate) {
          const std::pair<int64_t, int64_t> score = Score(candidate, gain);
          if (score >= best_) return;
          best_ = score;
          std::swap(move, candidate);
        });
  }

  // The change in unplaced weight, to which each other hard violation adds at least half of `gain`,
  // and the soft cost its worth in lectures; and then, for ties, the change in soft cost.
  std::pair<int64_t, int64_t> Score(const Move& move, int64_t gain) {
    int64_t weight = 0;
    int64_t unplaced = 0;
    for (const Transposition& step : move) {
      const int change = step.from.placed() - step.to.placed();
      weight += change * weights_[step.lecture];
      unplaced += change;
    }
    if (weight > best_.first && !SoftCounts()) return {weight, 0};
    const Cost delta = Delta(move);
    weight += kFirstWeight * delta.soft / prices().hard;
    const bool counts_as_hard =
        placement_rule_ != nullptr && placement_rule_->strength() == Strength::kHard;
    const int64_t others = delta.hard - (counts_as_hard ? unplaced * placement_rule_->weight() : 0);
    if (others > 0 && !counts_as_hard) return {kNever, 0};
    return {weight + std::max<int64_t>(0, others) * std::min(gain, 2 * kFirstWeight + gain / 2),
            delta.soft};
  }

  LectureWeights weights_;
  Obstacles obstacles_;
  RankedStarts starts_;
  const Constraint* placement_rule_ = nullptr;
  std::vector<Domains::Tie> group_;
  std::pair<int64_t, int64_t> best_;
};

const bool kRegistered = RegisterStrategy<PlaceByEjection>({
    .name = "place_by_ejection",
    .summary = "Places an unplaced lecture and ejects what blocks it, sparing those that were hard "
               "to place.",
});

}  // namespace
}  // namespace slotmend
