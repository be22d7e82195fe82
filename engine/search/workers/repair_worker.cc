// A worker that needs no horizon, as ejection and surcharges do not. Its runs begin from the
// best timetable. While that is infeasible, every other one begins from nothing instead, since an
// early choice that many lectures have followed can be undone in no other way.
#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/search/moves/openings.h"
#include "engine/search/workers/loop_worker.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class RepairWorker final : public LoopWorker {
 public:
  using LoopWorker::LoopWorker;

  Turn Work(double length) override {
    // Its iterations take so much longer than those of cooling.
    constexpr int kDearness = 16;
    const bool is_dear = lane_.pace.counts_iterations() && lane_.incumbent.cost().feasible();
    if (run_ && !is_anew_ && !is_staffing_ && IsFarBehind()) AdoptBetterThan(state().best().cost());
    return LoopWorker::Work(is_dear ? length / kDearness : length);
  }
  bool MustGoOn() const override { return is_staffing_; }

 private:
  // Another worker's way of placing may be a poor start for this one, so it keeps to its own for a
  // while.
  bool IsFarBehind() const {
    constexpr int kFar = 8;
    return !seeks_feasibility_ || shop_.is_staffed ||
           lowest_ / kFar > Infeasibility(lane_.incumbent.cost());
  }

  void Prepare(proto::Phase& settings) override {
    const bool follows_staffing = std::exchange(is_staffing_, false);
    const bool has_own_start = (follows_staffing || !shop_.is_staffed) && runs_ == 0 &&
                               seeks_feasibility_ && lane_.options.start == nullptr &&
                               lane_.config.phases().empty();
    if (!has_own_start) AdoptBest();
    lowest_ = std::numeric_limits<int64_t>::max();
    if (has_own_start && !follows_staffing && HasTeachersToChoose()) return Staff(settings);

    constexpr double kUnitsOfFirstRun = 120;
    constexpr double kGrowth = 1.4;
    is_anew_ = seeks_feasibility_ && runs_ > 0 && runs_ % 2 == 0;
    length_ = kUnitsOfFirstRun * shop_.unit * std::pow(kGrowth, runs_) * (is_anew_ ? 0.5 : 1);
    if (is_anew_) UnplaceAll(state());
    if (settings.weights().has_surcharging() && !is_anew_ && (runs_ > 0 || !seeks_feasibility_))
      FadeSlowly(*settings.mutable_weights()->mutable_surcharging());
    ++runs_;
  }

  // Surcharges that fade more slowly are slower to settle too, but reach further. Some soft rules
  // can never be mended, so theirs must still fade.
  void FadeSlowly(proto::Surcharging& surcharging) const {
    constexpr int kForSoftRules = 5;
    constexpr int kForFirstHardRun = 15;
    const int factor = !seeks_feasibility_ ? kForSoftRules : runs_ == 1 ? kForFirstHardRun : 0;
    surcharging.set_half_life(surcharging.half_life() * factor);
  }

  bool HasTeachersToChoose() const {
    const Problem& problem = lane_.instance.problem();
    return !config_.moves().free().empty() &&
           std::ranges::any_of(problem.classes,
                               [](const Class& entry) { return entry.teachers.size() > 1; });
  }

  // While nothing is placed, moves can only choose teachers, and only their loads count.
  void Staff(proto::Phase& settings) {
    constexpr int kIdleIterations = 30'000;
    constexpr double kTemperature = 0.2;
    is_staffing_ = shop_.is_staffed = true;
    length_ = lane_.pace.whole() / 10;
    proto::Moves& moves = *settings.mutable_moves();
    moves.mutable_without()->MergeFrom(moves.trusted());
    moves.clear_for_every_rule();
    moves.set_repair_share(0.5);
    settings.set_idle_iterations(kIdleIterations);
    settings.mutable_annealing()->set_start_factor(kTemperature);
    settings.mutable_annealing()->set_end_factor(kTemperature);
  }
  bool IsStaffed() {
    const Cost& cost = state().cost();
    return cost.hard <= (cost.firm != 0 ? 0 : state().unplaced());
  }

  // A run goes on while it gains.
  double Steer() override {
    constexpr double kPatience = 1.6;
    if (is_staffing_ && IsStaffed()) return 1;
    if (const int64_t now = Infeasibility(state().cost()); now < lowest_ && !is_staffing_) {
      lowest_ = now;
      length_ = std::max(length_, kPatience * spent_);
    }
    return seeks_feasibility_ ? spent_ / length_ : 0;
  }

  double Conclude() override {
    VLOG(2) << config_.name() << (is_anew_ ? " anew" : "") << " ends at "
            << lane_.incumbent.seconds() << " s with " << lowest_ << " after " << spent_;
    return 0;
  }

  int runs_ = 0;
  double length_ = 0;
  // Of the present run.
  int64_t lowest_ = 0;
  bool is_anew_ = false;
  bool is_staffing_ = false;
};

}  // namespace

std::unique_ptr<Worker> MakeRepairWorker(const proto::Phase& config, int index, Workshop& shop) {
  return std::make_unique<RepairWorker>(config, index, shop);
}

}  // namespace slotmend
