// A worker that anneals, which needs a horizon. It cools quickly at first and then for longer and
// longer, and sizes its last run to end with the budget. Each run measures the temperatures for the
// next. One that follows a prover cools from the periods which that has found, and keeps to them.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "engine/search/run/meetings.h"
#include "engine/search/workers/loop_worker.h"
#include "engine/search/workers/strictness.h"
#include "engine/search/workers/thermometer.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class CoolingWorker final : public LoopWorker {
 public:
  // Threads should differ, so every other one leans to the loose way.
  CoolingWorker(const proto::Phase& config, int index, Workshop& shop)
      : LoopWorker(config, index, shop), strictness_(shop.lane.number % 2 == 0 ? 1.05 : 1.2) {}

  bool CanWork() const override {
    return LoopWorker::CanWork() && (!config_.follows_exact() || searcher_ || shop_.periods);
  }

  Turn Work(double length) override {
    const int64_t improvements = searcher_ ? state().improvements() : 0;
    Turn turn = LoopWorker::Work(length);
    turn.promise = Promise();
    if (!config_.follows_exact()) return turn;
    // It is far behind the best timetable at first, and only the end of a run tells.
    if (state().improvements() != improvements) has_gained_ = true;
    turn.gained = has_gained_ || had_gained_;
    if (std::exchange(turn.cooled, 0) > 0) had_gained_ = std::exchange(has_gained_, false);
    return turn;
  }

 private:
  enum class Stage { kGrowing, kLast, kRefining };

  // 0 until they are measured.
  struct Temperatures {
    double hottest = 0;
    double melting = 0;
    double freezing = 0;
  };

  bool Learns() const { return !seeks_feasibility_ && !config_.follows_exact(); }
  bool MayBeLoose() const { return Learns() && config_.weights().infeasible_patience() > 0; }
  Temperatures& temperatures() { return temperatures_[strictness_.is_loose() ? 1 : 0]; }

  void Prepare(proto::Phase& settings) override {
    if (std::exchange(sought_feasibility_, seeks_feasibility_) != seeks_feasibility_) runs_ = 0;
    if (!config_.follows_exact()) {
      AdoptBest();
    } else if (shop_.periods) {
      state().JumpTo(*std::exchange(shop_.periods, std::nullopt));
    } else {
      state().ReturnToBest();
    }
    Size();
    constexpr double kStrictFactor = 100;
    if (MayBeLoose() && (!strictness_.is_loose() || stage_ == Stage::kRefining)) {
      settings.mutable_weights()->clear_hard();
      settings.mutable_weights()->set_hard_factor(kStrictFactor);
    }
    began_at_ = lane_.pace.now();
    lowest_ = {.hard = std::numeric_limits<int64_t>::max()};
    meetings_ = {};
    gains_before_ = lane_.incumbent.GainsOf(index_);
    thermometer_.emplace(state().timetable());
  }

  // The runs before the last take about a tenth of the budget.
  void Size() {
    constexpr double kUnitsOfFirstRun = 4;
    constexpr double kMostStretch = 20;
    const double left = lane_.pace.left();
    if (stage_ != Stage::kGrowing) {
      stage_ = Stage::kRefining;
    } else if (runs_ == 0) {
      length_ = kUnitsOfFirstRun * shop_.unit;
    } else if (!strictness_.is_rematch()) {
      length_ *= 2;
    }
    if (stage_ == Stage::kGrowing && Learns() && left < (runs_ >= 2 ? kMostStretch : 3) * length_) {
      stage_ = Stage::kLast;
      strictness_.CallOffRematch();
    }
    // The other workers get a little time with its result.
    constexpr double kMostOfTheRest = 0.97;
    if (stage_ != Stage::kGrowing) length_ = kMostOfTheRest * left;
  }

  std::unique_ptr<Acceptance> Policy(const proto::Phase& settings,
                                     const CostScale& sizes) override {
    if (!Learns() || temperatures().melting == 0) return MakeAcceptance(settings, sizes);
    proto::Phase fitted = settings;
    proto::Annealing& annealing = *fitted.mutable_annealing();
    const double end = annealing.end_temperature() > 0 ? annealing.end_temperature()
                                                       : annealing.end_factor() * sizes.smallest;
    CostScale scale = sizes;
    constexpr double kLeastRange = 4;
    constexpr double kUsualFrozenShare = 0.08;
    // A longer run stays fluid a little further down.
    constexpr double kMargin = 0.7;
    scale.frozen_below = std::max(end, kMargin * temperatures().freezing);
    const double start = stage_ == Stage::kRefining ? 1.5 * scale.frozen_below
                                                    : std::max(1.1 * temperatures().melting,
                                                               kLeastRange * scale.frozen_below);
    annealing.set_start_temperature(start);
    if (annealing.frozen_share() == 0) annealing.set_frozen_share(kUsualFrozenShare);
    VLOG(2) << "cools from " << start << " over " << scale.frozen_below << " to " << end;
    return MakeAcceptance(fitted, scale);
  }

  double Steer() override {
    const double fraction =
        (stage_ == Stage::kGrowing ? spent_ : lane_.pace.now() - began_at_) / length_;
    if (loop_->iterations() != 0)
      thermometer_->Note(fraction, run_->temperature(), static_cast<double>(state().cost().soft));
    // Early on, the timetable is still the one that the run was handed.
    if (fraction > 0.3) lowest_ = std::min(lowest_, state().cost());
    // Only the same worker on another thread is as far down as this one.
    if (stage_ == Stage::kLast && meetings_.IsDue(lane_, fraction) &&
        lane_.incumbent.holder() == index_ && lane_.incumbent.GainsOf(index_) != gains_before_)
      AdoptBetterThan(state().best().cost());
    return fraction;
  }

  double Conclude() override {
    VLOG(1) << config_.name() << (strictness_.is_loose() ? ", loosely," : "") << " reached "
            << lowest_ << " in " << spent_ << " s, at " << lane_.incumbent.seconds() << " s";
    ++runs_;
    if (stage_ == Stage::kRefining) return 0;
    if (Learns()) Learn(thermometer_->readings(), temperatures());
    if (Learns() && !strictness_.is_rematch() && lowest_.feasible())
      reached_.push_back(static_cast<double>(lowest_.soft));
    if (MayBeLoose() && stage_ == Stage::kGrowing) {
      const bool is_sound = lowest_.feasible() && !run_->got_lost();
      strictness_.Note(is_sound ? std::optional(lowest_.soft) : std::nullopt);
    }
    return spent_;
  }

  // The cost is taken to fall by the same share with each doubling, for three more of them.
  std::optional<double> Promise() const {
    if (!has_melted_) return std::nullopt;
    if (reached_.size() < 2) return 0;
    const size_t doublings = std::min<size_t>(2, reached_.size() - 1);
    const double fall = (1 + reached_.back()) / (1 + reached_[reached_.size() - 1 - doublings]);
    return reached_.back() * std::pow(std::min(1.0, fall), 3.0 / static_cast<double>(doublings));
  }

  double HeaviestWeight() const {
    int heaviest = 0;
    for (const auto& rule : lane_.instance.constraints()) {
      if (rule->strength() == Strength::kSoft) heaviest = std::max(heaviest, rule->weight());
    }
    return heaviest;
  }

  void Learn(const std::vector<Thermometer::Reading>& readings, Temperatures& known) {
    constexpr size_t kLeastReadings = 10;
    if (readings.size() < kLeastReadings) return;
    has_melted_ = HasMelted(readings);
    if (known.hottest == 0) known.hottest = 2 * readings.front().temperature;
    const double hot_cost =
        std::max(static_cast<double>(lane_.incumbent.first_soft_cost()),
                 std::ranges::max(readings, {}, &Thermometer::Reading::cost).cost);
    // Lectures can move freely while the violations of one rule stay as they are.
    known.melting =
        std::min(known.hottest, std::max(MeltingPoint(readings, hot_cost), 0.8 * HeaviestWeight()));
    // One run is a noisy measure of it.
    const double freezing = FreezingPoint(readings, hot_cost);
    known.freezing = known.freezing == 0 ? freezing : std::sqrt(known.freezing * freezing);
  }

  bool sought_feasibility_ = true;
  int runs_ = 0;
  Stage stage_ = Stage::kGrowing;
  Strictness strictness_;
  // The soft cost of each run so far.
  std::vector<double> reached_;
  bool has_melted_ = true;
  // For the strict way, and the loose one.
  std::array<Temperatures, 2> temperatures_;

  // Of the present run.
  double length_ = 0;
  double began_at_ = 0;
  Cost lowest_;
  Meetings meetings_;
  int64_t gains_before_ = 0;
  std::optional<Thermometer> thermometer_;
  // Whether its own best timetable improved in this run, and in the one before.
  bool has_gained_ = false;
  bool had_gained_ = false;
};

}  // namespace

std::unique_ptr<Worker> MakeCoolingWorker(const proto::Phase& config, int index, Workshop& shop) {
  return std::make_unique<CoolingWorker>(config, index, shop);
}

}  // namespace slotmend
