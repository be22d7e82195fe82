// One search's timetable, what it costs, and the best that it has been.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_SEARCH_STATE_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_SEARCH_STATE_H_

#include <memory>
#include <vector>

#include "absl/status/status.h"
#include "engine/cost/ledger.h"
#include "engine/instance.h"
#include "engine/search/loop/sieve.h"

namespace slotmend {

// A copy of an earlier timetable, cheap to bring up to date because it notes what has moved since.
class Snapshot {
 public:
  Snapshot(const Timetable& timetable, const Cost& cost)
      : placements_(timetable.placements()), cost_(cost), is_stale_(placements_.size()) {}

  const Placements& placements() const { return placements_; }
  const Cost& cost() const { return cost_; }
  // May hold lectures that have since moved back.
  const std::vector<LectureId>& moved() const { return stale_; }

  void Note(const Move& move) {
    for (const Transposition& step : move) {
      if (std::exchange(is_stale_[step.lecture], 1) == 0) stale_.push_back(step.lecture);
    }
  }
  void Update(const Timetable& timetable, const Cost& cost);

 private:
  Placements placements_;
  Cost cost_;
  std::vector<LectureId> stale_;
  IdVector<LectureId, int> is_stale_;
};

class SearchState {
 public:
  // Nothing is placed at first.
  SearchState(const Instance& instance, bool self_check, const Ledger::Apart& apart = {});

  const Instance& instance() const { return instance_; }
  const Timetable& timetable() const { return timetable_; }
  Ledger& ledger() { return ledger_; }
  const Cost& cost() const { return ledger_.cost(); }
  int unplaced() const { return unplaced_; }
  const Snapshot& best() const { return best_; }
  // Rises with each new best.
  int64_t improvements() const { return improvements_; }
  // What the self-check has found.
  const absl::Status& status() const { return status_; }

  // Keeps a second ledger from now on, in which each soft rule weighs `extra` more.
  Ledger& OpenBurstLedger(int64_t extra);
  void CloseBurstLedger() { burst_ledger_.reset(); }
  // Made on first use, and kept up to date from then on. Null if it does not suit the problem.
  Sieve* OpenSieve();

  // `passed`: ledger().Within() has just passed this move.
  void Commit(const Move& move, bool passed = false);
  void JumpTo(const Placements& target);
  void ReturnToBest() { ReturnTo(best_); }
  // The snapshot must have noted every move since it was taken.
  void ReturnTo(Snapshot& snapshot);

 private:
  void Make(const Move& move, bool passed);
  void Walk(const Placements& target, const std::vector<LectureId>& lectures);
  void KeepIfBest();

  const Instance& instance_;
  const bool self_check_;
  Timetable timetable_;
  Ledger ledger_;
  std::unique_ptr<Ledger> burst_ledger_;
  std::unique_ptr<Sieve> sieve_;
  int unplaced_;
  Snapshot best_;
  int64_t improvements_ = 0;
  absl::Status status_;
  Move scratch_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_SEARCH_STATE_H_
