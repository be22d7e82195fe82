// Tries a lecture at each start, both by ejecting what is in its way and by a short chain, and in
// each room, and if it is unplaced with one other teacher, and offers the cheapest of all. With
// surcharges, what it ejects is put back by the same means, so that ejections form chains of any
// length.
#include <limits>

#include "engine/cost/ledger.h"
#include "engine/cost/surcharges.h"
#include "engine/search/strategy.h"
#include "strategies/placing/obstacles.h"
#include "strategies/placing/ranked_starts.h"

namespace slotmend {
namespace {

class BestPlace final : public Strategy {
 public:
  explicit BestPlace(const StrategyContext& context)
      : Strategy(context),
        ledger_(context.ledger),
        no_weights_(problem.lectures.size()),
        obstacles_(context),
        starts_(context) {}

  bool Propose(const Lead& lead, Move& move) override {
    const LectureId lecture = Choose(lead);
    const Placement& at = timetable[lecture];
    best_ = kNever;
    if (at.placed() && (lead.constraint == nullptr || (lead.constraint->reads() & kRoom) != 0)) {
      for (const RoomId room : domains.Rooms(lecture)) {
        candidate_.Clear();
        if (room != at.room && builder.Swap(lecture, at.period, room, candidate_))
          Consider(candidate_, move);
      }
    }
    TryEjections(lecture, std::nullopt, move);
    if (!at.placed() && problem.ClassOf(lecture).teachers.size() > 1) {
      const std::optional<Restaffing> change = DrawRestaffing(timetable, lecture, random);
      if (change && change->teacher != at.teacher) TryEjections(lecture, change, move);
    }
    if (at.placed()) TryChains(lecture, move);
    return best_ != kNever;
  }

 private:
  static constexpr int64_t kNever = std::numeric_limits<int64_t>::max();

  // A gap can be filled by a lecture that is not to blame for it.
  LectureId Choose(const Lead& lead) {
    constexpr double kBystander = 0.3;
    if (lead.constraint == nullptr || !timetable[lead.lecture].placed() ||
        !random.Chance(kBystander))
      return lead.lecture;
    links_.Clear();
    lead.constraint->Link(lead.scope, links_);
    if (links_.classes.empty()) return lead.lecture;
    const IdRange<LectureId> lectures = problem.classes[random.Pick(links_.classes)].lectures;
    return lectures.empty() ? lead.lecture : random.Pick(lectures);
  }

  // About the most that moving the group could save.
  int64_t MostGain() const {
    const Surcharges* surcharges = ledger_.surcharges();
    int64_t gain = prices().firm;
    for (const auto& [lecture, offset] : group_) {
      if (!timetable[lecture].placed()) gain += prices().firm;
      if (surcharges == nullptr) continue;
      gain += surcharges->scopes.Owed(problem.lectures[lecture].class_id) +
              surcharges->agendas.Owed(lecture);
    }
    return gain;
  }

  void TryEjections(LectureId lecture, const std::optional<Restaffing>& change, Move& move) {
    const Surcharges* surcharges = ledger_.surcharges();
    const LectureWeights& weights =
        surcharges != nullptr ? surcharges->scopes.by_lecture() : no_weights_;
    GatherGroup(domains, lecture, group_);
    obstacles_.Weigh(group_, change, weights, prices().firm);
    const int64_t gain = MostGain();
    starts_.Rank(lecture, [&](PeriodId start) {
      return start == timetable[lecture].period ? std::nullopt : obstacles_.Net(start, gain);
    });
    starts_.Try(
        RankedStarts::kUsualTries, change, weights,
        [&](int64_t estimate) { return estimate > best_; },
        [&](PeriodId /*start*/, Move& candidate) { Consider(candidate, move); });
  }

  void TryChains(LectureId lecture, Move& move) {
    constexpr int kLongest = 8;
    for (const PeriodId start : domains.Starts(lecture)) {
      candidate_.Clear();
      if (builder.Chain(lecture, start - timetable[lecture].period, MoveBuilder::Rooms::kMatch,
                        kLongest, candidate_)) {
        Consider(candidate_, move);
      }
    }
  }

  // Keeps the candidate in `move` if it is the cheapest so far; equals have equal chances.
  void Consider(Move& candidate, Move& move) {
    const int64_t price = ledger_.Priced(candidate);
    if (price > best_) return;
    equals_ = price < best_ ? 1 : equals_ + 1;
    best_ = price;
    if (random.Below(equals_) == 0) std::swap(move, candidate);
  }

  Ledger& ledger_;
  const LectureWeights no_weights_;
  Obstacles obstacles_;
  RankedStarts starts_;
  Dependencies links_;
  std::vector<Domains::Tie> group_;
  int64_t best_ = kNever;
  int equals_ = 0;
  Move candidate_;
};

const bool kRegistered = RegisterStrategy<BestPlace>({
    .name = "best_place",
    .summary = "Tries a lecture at every start, by ejection and by a short chain, and in every "
               "room, and offers the cheapest.",
});

}  // namespace
}  // namespace slotmend
