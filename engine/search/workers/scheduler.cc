#include "engine/search/workers/scheduler.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "engine/search/workers/share.h"
#include "engine/search/workers/stall.h"
#include "engine/search/workers/worker.h"
#include "engine/solver_config.pb.h"

namespace slotmend {
namespace {

double UnitFor(const Lane& lane) {
  constexpr double kLeastUnits = 100;
  constexpr double kSecondsForLecture = 1.5e-5;
  return std::min(std::max(0.01, kSecondsForLecture * lane.instance.problem().lectures.size()),
                  lane.pace.whole() / kLeastUnits);
}

class Scheduler {
 public:
  explicit Scheduler(Lane& lane)
      : lane_(lane), incumbent_(lane.incumbent), shop_{lane, UnitFor(lane)}, stall_(shop_.unit) {
    for (int index = 0; index < lane.config.workers_size(); ++index) {
      const proto::Phase& config = lane.config.workers(index);
      const auto make = config.has_exact() ? MakeExactWorker
                        : Cools(config)    ? MakeCoolingWorker
                                           : MakeRepairWorker;
      std::unique_ptr<Worker> worker = config.has_when() ? nullptr : make(config, index, shop_);
      if (worker == nullptr) continue;
      const bool sets_the_pace = Cools(config) && !config.follows_exact();
      seats_.push_back({std::move(worker), &config, index, sets_the_pace,
                        config.follows_exact() ? Share(Share::kMost, 1) : Share(0.25, 0.25)});
    }
  }

  void Run() {
    while (!lane_.pace.IsOver() && Round()) {
    }
    for (Seat& seat : seats_) seat.worker->Finish();
  }

 private:
  struct Seat {
    std::unique_ptr<Worker> worker;
    const proto::Phase* config;
    int index;
    bool sets_the_pace;
    Share share;
    // The time that it has been given and has not used; below 0 after it has overrun.
    double credit = 0;
    // The share of the infeasibility that its turns have lately removed.
    double stride = 0;
  };

  bool IsFeasible() const { return incumbent_.cost().feasible(); }
  bool Leads(const Seat& seat) const { return incumbent_.holder() == seat.index; }

  double ShareOf(const Seat& seat) const {
    if (!seat.worker->CanWork()) return 0;
    if (!IsFeasible()) {
      // The leader gets twice its share, and far more while it makes strides.
      constexpr double kMostForStrides = 20;
      constexpr double kFullStride = 0.25;
      const double lead = 2 + kMostForStrides * std::min(1.0, seat.stride / kFullStride);
      const double stated = seat.config->budget_share();
      return (stated > 0 ? stated : 1) * (Leads(seat) ? lead : 1);
    }
    return seat.sets_the_pace ? 1 : seat.worker->OwnShare().value_or(seat.share.value());
  }

  // A fixed part of the time so far, whatever the limit.
  double RoundLength() const {
    const Pace& pace = lane_.pace;
    return std::max(shop_.unit,
                    std::min(std::max(2 * shop_.unit, pace.now() / 6), pace.left() / 4));
  }

  // False if nobody can work.
  bool Round() {
    const bool was_feasible = IsFeasible();
    double sum = 0;
    for (const Seat& seat : seats_) sum += ShareOf(seat);
    if (sum == 0) return false;
    const double length = RoundLength();
    for (Seat& seat : seats_) seat.credit += length * ShareOf(seat) / sum;
    // Until some timetable is feasible, threads begin with different workers.
    for (size_t i = 0; i < seats_.size() && !lane_.pace.IsOver(); ++i) {
      Seat& seat = seats_[(i + (was_feasible ? 0 : lane_.number)) % seats_.size()];
      if (!seat.worker->CanWork()) continue;
      if (seat.credit > std::max(seat.worker->LeastTurn(), shop_.unit / 4)) Serve(seat);
      if (IsFeasible() == was_feasible) continue;
      TurnToSoftRules();
      break;
    }
    return true;
  }

  void Serve(Seat& seat) {
    if (IsFeasible()) {
      const bool gained = GiveTurn(seat, seat.credit);
      return seat.share.AfterTurn(gained, Leads(seat));
    }
    // Unless the workers race, nothing is quicker than to stay with one that makes strides.
    constexpr double kStrideToGoOn = 0.08;
    for (double length = seat.credit;; length = RoundLength()) {
      const auto before = static_cast<double>(Infeasibility(incumbent_.cost()));
      const bool gained = GiveTurn(seat, length);
      if (IsFeasible() || lane_.pace.IsOver()) return;
      const double fall = 1 - static_cast<double>(Infeasibility(incumbent_.cost())) / before;
      seat.stride = (seat.stride + std::max(0.0, fall)) / 2;
      const bool is_striding = shop_.is_staffed && gained && seat.stride >= kStrideToGoOn;
      if (!seat.worker->MustGoOn() && !is_striding) return;
    }
  }

  bool GiveTurn(Seat& seat, double length) {
    const double begin = lane_.pace.now();
    const double seconds = incumbent_.seconds();
    const Worker::Turn turn = seat.worker->Work(length);
    const double took = lane_.pace.now() - begin;
    // What a run that has ended leaves over is not saved up.
    seat.credit = std::min(0.0, length - took);
    incumbent_.BookTime(seat.index, incumbent_.seconds() - seconds);
    if (turn.cooled > 0 && IsFeasible()) Judge(seat, turn.promise);
    const bool waits_for_cooling = IsFeasible() && std::ranges::any_of(seats_, [](const Seat& any) {
                                     return any.sets_the_pace && any.worker->CanWork();
                                   });
    WatchForStall(waits_for_cooling ? turn.cooled : took);
    return turn.gained;
  }

  void Judge(const Seat& cooler, std::optional<double> promise) {
    const bool will_overtake =
        promise && (Leads(cooler) || *promise < static_cast<double>(incumbent_.cost().soft));
    const bool was_last = lane_.pace.left() < lane_.pace.now() / 20;
    for (Seat& seat : seats_) {
      if (seat.config->follows_exact()) continue;
      was_last ? seat.share.Lift() : seat.share.AfterCooling(!will_overtake);
    }
  }

  void TurnToSoftRules() {
    for (Seat& seat : seats_) {
      seat.credit = 0;
      if (seat.config->until() == proto::Phase::FEASIBLE) seat.worker->Finish();
    }
  }

  void WatchForStall(double length) {
    const Cost best = incumbent_.cost();
    const int64_t bound = incumbent_.bound();
    // A bound that is still far off promises nothing.
    const bool nears_proof = std::exchange(bound_, bound) != bound && 2 * bound >= best.soft;
    if (std::exchange(best_, best) != best || nears_proof) {
      stall_.NoteGain(lane_.pace.now());
    } else {
      stall_.NoteFruitless(length);
    }
    if (lane_.number == 0) incumbent_.SetStalled(stall_.IsReached(best.feasible()));
  }

  Lane& lane_;
  Incumbent& incumbent_;
  Workshop shop_;
  std::vector<Seat> seats_;
  Stall stall_;
  Cost best_;
  int64_t bound_ = 0;
};

}  // namespace

bool Cools(const proto::Phase& worker) {
  const proto::Annealing& annealing = worker.annealing();
  return worker.has_annealing() && (annealing.start_factor() != annealing.end_factor() ||
                                    annealing.start_temperature() != annealing.end_temperature());
}

void RunWorkers(Lane& lane) { Scheduler(lane).Run(); }

}  // namespace slotmend
