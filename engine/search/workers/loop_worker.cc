#include "engine/search/workers/loop_worker.h"

#include <limits>

namespace slotmend {

bool LoopWorker::CanWork() const {
  const bool is_feasible = lane_.incumbent.cost().feasible();
  return !(is_stuck_ && is_feasible != seeks_feasibility_) &&
         !(is_feasible && config_.until() == proto::Phase::FEASIBLE);
}

Worker::Turn LoopWorker::Work(double length) {
  const Pace& pace = lane_.pace;
  const double end = pace.now() + length;
  const int64_t gains = lane_.incumbent.GainsOf(index_);
  if (!searcher_) searcher_.emplace(lane_, index_);
  Turn turn;
  // Its share of the time depends on whether some timetable is feasible.
  const bool was_feasible = lane_.incumbent.cost().feasible();
  if (run_ && was_feasible == seeks_feasibility_) End();
  do {
    if (!run_) Begin();
    if (is_stuck_) break;
    const double before = pace.now();
    if (run_->Step(Steer())) {
      spent_ += pace.now() - before;
      continue;
    }
    turn.cooled += Conclude();
    End();
    // A run that ends before its first step must not repeat for ever on a budget of iterations.
    lane_.pace.Book(1);
    break;
  } while (pace.now() < end && !pace.IsOver() && lane_.incumbent.cost().feasible() == was_feasible);
  turn.gained = lane_.incumbent.GainsOf(index_) != gains;
  return turn;
}

void LoopWorker::Begin() {
  seeks_feasibility_ = !lane_.incumbent.cost().feasible();
  spent_ = 0;
  settings_ = config_;
  if (seeks_feasibility_) {
    settings_.set_until(proto::Phase::FEASIBLE);
    settings_.mutable_weights()->set_ignore_soft(true);
    settings_.mutable_weights()->clear_infeasible_patience();
    settings_.clear_restart();
  } else {
    settings_.clear_opening();
  }
  Prepare(settings_);
  searcher_->Open(settings_);
  searcher_->Publish();
  loop_.emplace(settings_, state(), searcher_->pool(), lane_.random);
  is_stuck_ = !loop_->CanMove();
  if (is_stuck_) return End();
  const CostScale scale = searcher_->ScaleFor(settings_, *loop_);
  policy_ = Policy(settings_, scale);
  run_.emplace(settings_, *searcher_, *loop_, *policy_,
               searcher_->Prices(settings_.weights(), scale));
}

void LoopWorker::End() {
  run_.reset();
  loop_.reset();
  if (!lane_.incumbent.cost().feasible()) searcher_->PublishWithoutClashes();
}

void LoopWorker::Finish() {
  if (!searcher_) return;
  End();
  searcher_.reset();
}

bool LoopWorker::AdoptBetterThan(const Cost& cost) {
  const std::optional<Incumbent::Best> better = lane_.incumbent.BetterThan(cost);
  if (!better) return false;
  state().JumpTo(better->placements);
  if (loop_) loop_->Resync();
  return true;
}

void LoopWorker::AdoptBest() { AdoptBetterThan({.hard = std::numeric_limits<int64_t>::max()}); }

}  // namespace slotmend
