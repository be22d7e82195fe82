// The workers that SAT runs: one raises the bound, and one solves again around broken rules.
#include <algorithm>

#include "engine/exact/neighbourhood_search.h"
#include "engine/exact/prover.h"
#include "engine/search/run/exact_parts.h"
#include "engine/search/workers/reach.h"
#include "engine/search/workers/worker.h"
#include "engine/solver_config.pb.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class BoundWorker final : public Worker {
 public:
  BoundWorker(const proto::Phase& config, int index, Workshop& shop)
      : config_(config),
        index_(index),
        shop_(shop),
        lane_(shop.lane),
        reach_(shop.unit),
        least_turn_(std::min(kSecondsForLecture * lane_.instance.problem().lectures.size(),
                             lane_.pace.whole() / 10)) {}

  bool CanWork() const override {
    return !is_done_ &&
           !(config_.until() == proto::Phase::FEASIBLE && lane_.incumbent.cost().feasible());
  }
  double LeastTurn() const override { return least_turn_; }

  Turn Work(double length) override {
    Pace& pace = lane_.pace;
    Incumbent& incumbent = lane_.incumbent;
    if (!prover_) prover_.emplace(lane_.instance, MemoryOf(config_.exact()), lane_.options.seed);
    const double begin = pace.now();
    const auto publish = [&] {
      if (!reach_.Note(spent_ + pace.now() - begin, prover_->bound())) return;
      incumbent.RaiseBound(prover_->bound(), index_);
    };
    const Prover::Status status = prover_->Run([&](int64_t iterations) {
      pace.Book(iterations);
      publish();
      return pace.IsOver() || pace.now() >= begin + length;
    });
    publish();
    if (spent_ == 0) is_light_ = prover_->has_formula();
    spent_ += pace.now() - begin;
    // The solver loses some of its way at each stop.
    least_turn_ = prover_->was_cut_short() ? 3 * length : std::max(2 * shop_.unit, spent_ / 5);
    RemarkDeath(prover_->mip_process(), incumbent);
    if (status == Prover::Status::kTooLarge) RemarkTooLarge(config_.exact(), incumbent);
    if (status == Prover::Status::kInfeasible) incumbent.CallInfeasible();
    if (const std::optional<Timetable> found = prover_->timetable()) {
      incumbent.Offer(found->placements(), Recount(lane_.instance, *found), index_);
      if (status == Prover::Status::kRelaxationSolved) shop_.periods = found->placements();
    }
    if (status == Prover::Status::kRelaxationSolved) reach_.Forget();
    is_done_ = status != Prover::Status::kStopped && status != Prover::Status::kRelaxationSolved;
    VLOG(2) << "the bound is " << prover_->bound() << " after " << spent_ << " s";
    if (is_done_) prover_.reset();
    return {};
  }

  std::optional<double> OwnShare() const override {
    // The other threads search on, so this one can spend their share too.
    return reach_.Share(spent_, lane_.incumbent.cost().soft, is_light_) *
           (lane_.options.threads == 1 ? 1 : 2 * lane_.options.threads);
  }

 private:
  // About what it takes to encode.
  static constexpr double kSecondsForLecture = 3e-4;

  const proto::Phase& config_;
  const int index_;
  Workshop& shop_;
  Lane& lane_;
  std::optional<Prover> prover_;
  Reach reach_;
  double least_turn_;
  double spent_ = 0;
  // Its formula was made in the first turn.
  bool is_light_ = true;
  bool is_done_ = false;
};

class NeighbourhoodWorker final : public Worker {
 public:
  NeighbourhoodWorker(const proto::Phase& config, int index, Workshop& shop)
      : config_(config), index_(index), lane_(shop.lane), least_turn_(4 * shop.unit) {}

  bool CanWork() const override {
    return !(config_.until() == proto::Phase::FEASIBLE && lane_.incumbent.cost().feasible());
  }
  double LeastTurn() const override { return least_turn_; }

  Turn Work(double length) override {
    Pace& pace = lane_.pace;
    if (!search_) search_.emplace(lane_.instance, MemoryOf(config_.exact()), lane_.random);
    const double end = pace.now() + length;
    const int64_t gains = lane_.incumbent.GainsOf(index_);
    // A neighbourhood that is cut short would be taken for too large.
    const Stop stop = [&](int64_t iterations) {
      pace.Book(iterations);
      return pace.IsOver();
    };
    do {
      CatchUp();
      std::optional<Timetable> found =
          search_->Step(*centre_, EffortOf(config_.exact().neighbourhoods()), stop);
      if (!found) continue;
      centre_ = std::move(found);
      cost_ = Recount(lane_.instance, *centre_);
      lane_.incumbent.Offer(centre_->placements(), cost_, index_);
    } while (pace.now() < end && !pace.IsOver());
    return {.gained = lane_.incumbent.GainsOf(index_) != gains};
  }

 private:
  void CatchUp() {
    const std::optional<Incumbent::Best> better =
        centre_ ? lane_.incumbent.BetterThan(cost_) : lane_.incumbent.best();
    if (!better) return;
    centre_.emplace(lane_.instance.problem(), better->placements);
    cost_ = better->cost;
  }

  const proto::Phase& config_;
  const int index_;
  Lane& lane_;
  const double least_turn_;
  std::optional<NeighbourhoodSearch> search_;
  // It wanders among timetables that cost as much as the best.
  std::optional<Timetable> centre_;
  Cost cost_;
};

}  // namespace

std::unique_ptr<Worker> MakeExactWorker(const proto::Phase& config, int index, Workshop& shop) {
  if (config.exact().has_neighbourhoods())
    return std::make_unique<NeighbourhoodWorker>(config, index, shop);
  return shop.lane.is_last() ? std::make_unique<BoundWorker>(config, index, shop) : nullptr;
}

}  // namespace slotmend
