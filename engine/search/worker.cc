#include "engine/search/worker.h"

#include <algorithm>
#include <cmath>

#include "engine/search/openings.h"
#include "engine/search/repair_loop.h"
#include "engine/solver_config.pb.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

// Keeps a search that may cross infeasible ground from getting lost there.
class FeasibilityGuard {
 public:
  explicit FeasibilityGuard(double patience) : patience_(patience) {}

  // Whether it took the search back.
  bool Rescue(SearchState& state, double fraction) {
    if (patience_ == 0 || !state.best().cost().feasible()) return false;
    if (state.cost().feasible()) {
      if (!refuge_ || fraction > saved_at_ + patience_ / 2) {
        refuge_ = state.timetable().placements();
        saved_at_ = fraction;
      }
      feasible_at_ = fraction;
    }
    if (fraction <= feasible_at_ + patience_) return false;
    refuge_ ? state.JumpTo(*refuge_) : state.ReturnToBest();
    feasible_at_ = fraction;
    return true;
  }

 private:
  double patience_;
  double feasible_at_ = 0;
  double saved_at_ = 0;
  std::optional<Placements> refuge_;
};

class Worker {
 public:
  Worker(const Instance& instance, const proto::SolverConfig& config, const SolveOptions& options,
         int number, Incumbent& incumbent)
      : config_(config),
        options_(options),
        incumbent_(incumbent),
        random_(Scramble(options.seed) + number),
        state_(instance, options.self_check),
        builder_(state_.timetable(), instance.domains(), random_),
        pool_({instance.problem(), instance.domains(), state_.timetable(), random_, builder_,
               state_.ledger()}) {}

  absl::Status Run() {
    if (options_.start != nullptr) state_.JumpTo(options_.start->placements());
    Publish();
    for (int i = 0; i < config_.phases_size() && !ShouldStop(); ++i) {
      if (i > 0) CatchUp();
      RunPhase(config_.phases(i), /*is_last=*/i + 1 == config_.phases_size());
      Publish();
    }
    // Firm rules give way first, so what is left unplaced may be better than what is broken.
    if (HasFirmRules()) UnplaceBroken(state_);
    Publish();
    return state_.status();
  }

 private:
  static constexpr int64_t kMostHardPrice = int64_t{1} << 36;

  bool HasFirmRules() const {
    const auto& all = state_.instance().constraints();
    return std::any_of(all.begin(), all.end(),
                       [](const auto& rule) { return rule->strength() == Strength::kFirm; });
  }

  double Spent() const {
    if (options_.iterations) {
      return static_cast<double>(iterations_) / static_cast<double>(*options_.iterations);
    }
    return incumbent_.seconds() / options_.time_limit_seconds.value();
  }

  bool ShouldStop() const {
    return !state_.status().ok() || incumbent_.ShouldStop() ||
           (options_.iterations && iterations_ >= *options_.iterations) ||
           state_.timetable().placements().empty();
  }

  void Publish() {
    if (std::exchange(published_, state_.improvements()) == state_.improvements()) return;
    incumbent_.Offer(state_.best().placements(), state_.best().cost());
  }

  // A phase begins from the best timetable, unless the last one has placed more.
  void CatchUp() {
    const Placements& best = state_.best().placements();
    const auto is_unplaced = [](const Placement& at) { return !at.placed(); };
    if (std::count_if(best.begin(), best.end(), is_unplaced) <= state_.unplaced()) {
      state_.ReturnToBest();
    }
  }

  void Open(const proto::Phase& phase) {
    builder_.set_uncoupled(phase.moves().uncoupled());
    if (phase.opening() == proto::Phase::RANDOM_ASSIGNMENT) {
      AssignAtRandom(state_, phase.moves().uncoupled(), random_);
    } else if (phase.opening() == proto::Phase::UNPLACE_BROKEN) {
      UnplaceBroken(state_);
    }
  }

  static Cost Prices(const proto::Weights& weights, const CostScale& scale, const Gate& first) {
    if (weights.ignore_soft()) return {1, 1, 0};
    // High enough that the search is mostly feasible even at its hottest.
    const double derived = std::max(6 * first.temperature(), 4 * scale.typical);
    const int64_t hard = weights.hard() != 0 ? weights.hard() : std::llround(std::ceil(derived));
    return {hard, hard, 1};
  }

  void RunPhase(const proto::Phase& phase, bool is_last) {
    constexpr int64_t kBatch = 1024;
    Open(phase);
    const bool met = (phase.until() == proto::Phase::ALL_PLACED && state_.unplaced() == 0) ||
                     (phase.until() == proto::Phase::FEASIBLE && state_.cost().feasible());
    if (met) return;
    RepairLoop loop(phase, state_, pool_, random_);
    if (!loop.CanMove()) return;
    const CostScale scale = phase.weights().ignore_soft() ? CostScale() : loop.MeasureScale();
    const std::unique_ptr<Acceptance> acceptance = MakeAcceptance(phase, scale);
    Cost prices = Prices(phase.weights(), scale, acceptance->Next({}));
    loop.SetPrices(prices);
    VLOG(1) << "phase " << phase.name() << " begins at " << incumbent_.seconds() << " s with "
            << state_.cost() << "; moves change " << scale.smallest << " at least and "
            << scale.typical << " typically; a hard violation costs " << prices.hard;

    const double begin = Spent();
    const double length = (1 - begin) * (phase.budget_share() > 0 ? phase.budget_share() : 1);
    FeasibilityGuard guard(phase.weights().infeasible_patience());
    Restart idleness(phase.idle_iterations());
    int meetings = 0;
    while (!ShouldStop() && !loop.ReachedGoal() &&
           !idleness.IsDue(loop.iterations(), state_.improvements())) {
      const double spent = Spent();
      const double fraction = (spent - begin) / length;
      if (!(fraction < 1)) break;
      incumbent_.fraction = spent;
      if (guard.Rescue(state_, fraction)) {
        prices.hard = prices.firm = std::min(2 * prices.hard, kMostHardPrice);
        loop.SetPrices(prices);
        loop.Resync();
      }
      if (is_last && Meet(fraction, meetings)) loop.Resync();

      const int64_t iterations = loop.iterations();
      const int64_t evaluated = loop.moves_evaluated();
      // A short budget still gets a few hundred steps of its schedule.
      const int64_t batch = !options_.iterations ? kBatch
                                                 : std::min({kBatch, *options_.iterations / 256 + 1,
                                                             *options_.iterations - iterations_});
      const Gate gate = acceptance->Next({fraction, iterations});
      loop.Run(static_cast<int>(options_.self_check ? std::min<int64_t>(batch, 16) : batch), gate);
      iterations_ += loop.iterations() - iterations;
      incumbent_.moves_evaluated += loop.moves_evaluated() - evaluated;
      Publish();
      VLOG_IF(2, std::floor(fraction * 20) != std::floor((Spent() - begin) / length * 20))
          << "temperature " << gate.temperature() << ": " << state_.cost() << ", best "
          << state_.best().cost() << " after " << loop.iterations() << " iterations";
    }
  }

  // Whether it adopted another thread's timetable.
  bool Meet(double fraction, int& meetings) {
    const proto::Cooperation& plan = config_.cooperation();
    if (options_.threads == 1 || meetings >= plan.meetings() ||
        fraction < plan.after() + (1 - plan.after()) * meetings / plan.meetings()) {
      return false;
    }
    ++meetings;
    const std::optional<Incumbent::Best> better = incumbent_.BetterThan(state_.best().cost());
    if (better) state_.JumpTo(better->placements);
    return better.has_value();
  }

  const proto::SolverConfig& config_;
  const SolveOptions& options_;
  Incumbent& incumbent_;
  Random random_;
  SearchState state_;
  MoveBuilder builder_;
  StrategyPool pool_;
  int64_t iterations_ = 0;
  int64_t published_ = -1;
};

}  // namespace

absl::Status RunWorker(const Instance& instance, const proto::SolverConfig& config,
                       const SolveOptions& options, int number, Incumbent& incumbent) {
  return Worker(instance, config, options, number, incumbent).Run();
}

}  // namespace slotmend
