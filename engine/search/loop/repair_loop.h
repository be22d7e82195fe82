// The loop that every phase of every method runs: draw a broken rule or a lecture, ask a strategy
// for moves, cost them, keep one.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_REPAIR_LOOP_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_REPAIR_LOOP_H_

#include <limits>
#include <optional>

#include "engine/search/loop/broken_set.h"
#include "engine/search/loop/move_source.h"
#include "engine/search/loop/search_state.h"
#include "engine/search/policies/acceptance.h"
#include "engine/search/policies/oscillation.h"
#include "engine/search/policies/restart.h"
#include "engine/search/policies/surcharging.h"
#include "engine/search/policies/tabu_list.h"

namespace slotmend {

class RepairLoop {
 public:
  RepairLoop(const proto::Phase& phase, SearchState& state, StrategyPool& pool, Random& random);

  // Whether any strategy applies.
  bool CanMove() const { return source_.has_free_moves() || broken_.has_value(); }
  bool ReachedGoal() const;
  // Samples free moves, without making them.
  CostScale MeasureScale();
  void SetPrices(const Cost& prices);
  // Call it after the timetable has been changed from outside.
  void Resync();

  // Stops early at the phase's goal, and at a cost of 0.
  void Run(int iterations, const Gate& gate);

  int64_t iterations() const { return iteration_; }
  int64_t moves_evaluated() const { return evaluated_; }

 private:
  void RunFree(const MoveSource::Choice& choice, int64_t until);
  void RunSieved(const MoveShape& shape, int64_t until);
  void Step(bool repair);
  void TryFree();
  void TryAimed(const MoveSource::Choice& choice);
  void Consider(const MoveSource::Choice& choice, const Lead& lead);
  void Decide();
  void TryOne(const MoveSource::Choice& choice, const Lead& lead);
  void Refresh();
  void UpdateBroken(const Move& move);
  void RestartIfDue();
  bool IsTabu(const Move& move) const;
  void Accept(const Move& move, bool passed);
  LectureId AnyLecture() { return LectureId(random_.Below(lecture_count_)); }

  SearchState& state_;
  Random& random_;
  MoveBuilder& builder_;
  const MoveSource source_;
  const int lecture_count_;
  const double repair_share_;
  const int candidates_;
  const int refresh_iterations_;
  const double climb_probability_;
  const bool until_placed_;
  const bool until_feasible_;
  std::optional<BrokenSet> broken_;
  // Null unless the phase surcharges; it begins once the prices are set.
  const proto::Surcharging* const surcharging_config_;
  std::optional<Surcharging> surcharging_;
  // The broken scopes of each of the source's aims.
  std::vector<BrokenSet> aims_;
  TabuList recent_;
  TabuList bad_;
  Oscillation oscillation_;
  Restart restart_;
  // For restarts within the phase: its best timetable, and how often that has improved.
  std::optional<Snapshot> anchor_;
  int64_t anchor_improvements_ = 0;
  // No part is on that must see each iteration.
  const bool bare_;
  // Null unless free moves go through it.
  Sieve* const sieve_;

  Gate gate_{0, 0};
  Ledger* burst_ledger_ = nullptr;
  Ledger* ledger_;  // The one that judges moves just now.
  int64_t iteration_ = 0;
  int64_t evaluated_ = 0;
  int64_t next_refresh_ = 0;
  bool finished_ = false;

  Move move_;
  // Of one iteration's candidates: the best, and one drawn at random to climb with.
  static constexpr int64_t kUnpriced = std::numeric_limits<int64_t>::max();
  int considered_ = 0;
  int64_t limit_ = 0;
  int64_t best_price_ = 0;
  bool best_is_trusted_ = false;
  Move best_move_;
  Move any_move_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_REPAIR_LOOP_H_
