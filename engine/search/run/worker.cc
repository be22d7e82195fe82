#include "engine/search/run/worker.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "engine/search/loop/repair_loop.h"
#include "engine/search/loop/standing.h"
#include "engine/search/moves/openings.h"
#include "engine/search/policies/feasibility_guard.h"
#include "engine/search/policies/give_up.h"
#include "engine/search/policies/retry.h"
#include "engine/search/policies/rule_weights.h"
#include "engine/search/run/exact_phase.h"
#include "engine/search/run/methods.h"
#include "engine/search/run/phase_plan.h"
#include "engine/solver_config.pb.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class Worker {
 public:
  Worker(const Instance& instance, const proto::SolverConfig& config, const SolveOptions& options,
         int number, Incumbent& incumbent)
      : config_(ConfigFor(config, instance)),
        options_(options),
        incumbent_(incumbent),
        random_(Scramble(options.seed) + number),
        state_(instance, options.self_check,
               [&](const Constraint& rule) { return IsWeighedApart(rule, config_); }),
        rule_weights_(state_.ledger()),
        builder_(state_.timetable(), instance.domains(), random_),
        pool_({instance.problem(), instance.domains(), state_.timetable(), random_, builder_,
               state_.ledger()}),
        exact_(state_, incumbent, options, number, random_) {}

  absl::Status Run() {
    if (options_.start != nullptr) state_.JumpTo(options_.start->placements());
    Publish();
    PhaseOrder order(config_);
    bool has_begun = false;
    for (int i = 0; i < config_.phases_size() && !ShouldStop(); i = order.After(i, iterations_)) {
      const proto::Phase& phase = config_.phases(i);
      if (phase.has_when()) continue;
      if (!std::exchange(has_new_periods_, false) && phase.follows_exact()) continue;
      if (std::exchange(has_begun, true) && !phase.follows_exact() && !phase.carries_on())
        CatchUp();
      phase.has_exact() ? RunExact(phase) : RunPhase(phase);
      if (phase.follows_exact()) has_new_periods_ = exact_.HasClosedIn();
      Publish();
    }
    if (exact_.HasLostMip()) SpendTheRest();
    // Firm rules give way first, so what is left unplaced may be better than what is broken.
    if (Heaviest(Strength::kFirm) != 0) UnplaceBroken(state_);
    Publish();
    return state_.status();
  }

 private:
  struct Outcome {
    const proto::Phase* phase;
    Cost lowest;
    double frozen_below;
    bool got_lost;

    // Trials are noisy, so a later one is preferred unless it did clearly worse.
    bool Matches(const Outcome& earlier) const {
      return !got_lost && lowest <= earlier.lowest + Cost{.soft = earlier.lowest.soft / 4};
    }
  };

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
    builder_.set_lenient(phase.moves().lenient());
    if (phase.opening() == proto::Phase::RANDOM_ASSIGNMENT) {
      AssignAtRandom(state_, phase.moves().uncoupled(), random_);
    } else if (phase.opening() == proto::Phase::UNPLACE_BROKEN) {
      UnplaceBroken(state_);
    } else if (phase.opening() == proto::Phase::UNPLACE_ALL) {
      UnplaceAll(state_);
    } else if (phase.opening() != proto::Phase::AS_IS) {
      AssignFirstFit(state_, phase.opening() == proto::Phase::FIRST_FIT_REDRAWN, builder_.draft(),
                     random_);
    }
  }

  // The weight of the heaviest scope of a strength; 0 if there is none.
  int64_t Heaviest(Strength strength) const {
    int64_t heaviest = 0;
    for (const auto& rule : state_.instance().constraints()) {
      if (rule->strength() != strength) continue;
      for (const ScopeId scope : rule->scopes()) heaviest = std::max(heaviest, rule->Weight(scope));
    }
    return heaviest;
  }

  // A price at which no firm rule can be bought with a hard violation.
  int64_t Premium() const { return 1 + 2 * Heaviest(Strength::kFirm); }

  // Prices are whole numbers, and a surcharge is a small share of one.
  static int64_t Grain(const proto::Weights& weights) {
    constexpr int64_t kFine = 64;
    return weights.has_surcharging() ? kFine : 1;
  }

  CostScale ScaleFor(const proto::Phase& phase, RepairLoop& loop) {
    const proto::Weights& weights = phase.weights();
    if (weights.ignore_soft() || weights.scale_by_heaviest()) {
      const auto unit = static_cast<double>(weights.ignore_soft()
                                                ? Premium() * Grain(weights)
                                                : std::max<int64_t>(1, Heaviest(Strength::kSoft)));
      return {unit, unit};
    }
    if ((weights.strict() || weights.hard() != 0) && !ReadsMoveSizes(phase)) return {};
    // Measured once: from a timetable that is already good, moves look larger than they are.
    if (!scale_) scale_ = loop.MeasureScale();
    return *scale_;
  }

  Cost Prices(const proto::Weights& weights, const CostScale& scale) const {
    if (weights.ignore_soft()) return {Premium() * Grain(weights), Grain(weights), 0};
    constexpr double kUsualFactor = 20;
    const double factor = weights.hard_factor() > 0 ? weights.hard_factor() : kUsualFactor;
    const int64_t hard = weights.strict()      ? Ledger::kStrictPrice
                         : weights.hard() != 0 ? weights.hard()
                                               : std::llround(std::ceil(factor * scale.typical));
    constexpr int64_t kMostPrice = int64_t{1} << 44;
    const int64_t premium = std::min(Premium(), kMostPrice / std::max<int64_t>(1, hard));
    return {state_.best().cost().firm != 0 ? hard * premium : hard, hard, 1};
  }

  double CountPlacements() const {
    const Domains& domains = state_.instance().domains();
    size_t count = 0;
    for (const LectureId id : state_.timetable().placements().ids()) {
      count += domains.Starts(id).size() * std::max<size_t>(1, domains.Rooms(id).size());
    }
    return static_cast<double>(count);
  }

  // The share of the whole budget that a phase gets if it begins at `begin`.
  static double Length(const proto::Phase& phase, double begin) {
    return (1 - begin) * (phase.budget_share() > 0 ? phase.budget_share() : 1);
  }

  void RunExact(const proto::Phase& phase) {
    if (phase.until() == proto::Phase::FEASIBLE && state_.cost().feasible()) return;
    const double begin = Spent();
    const auto spend = [&](int64_t iterations) {
      iterations_ += iterations;
      const double spent = Spent();
      incumbent_.fraction = std::min(1.0, spent);
      return ShouldStop() ? std::numeric_limits<double>::infinity() : spent - begin;
    };
    has_new_periods_ = exact_.Run(phase.exact(), {spend, Length(phase, begin)});
  }

  // The method may have no phase of its own that takes up the time, so it borrows those that
  // two_stage has for when CBC finds nothing.
  void SpendTheRest() {
    const absl::StatusOr<proto::SolverConfig> method = BuiltInMethod("two_stage");
    if (!method.ok()) return;
    for (const proto::Phase& phase : method->phases()) {
      if (phase.has_exact() || ShouldStop()) continue;
      CatchUp();
      RunPhase(phase);
    }
  }

  void RunPhase(const proto::Phase& own) {
    if (own.as_best_trial() && !best_trial_) return;
    const proto::Phase& phase = own.as_best_trial() ? *best_trial_->phase : own;
    if (phase.until() == proto::Phase::FEASIBLE && state_.cost().feasible()) return;
    Open(phase);
    RepairLoop loop(phase, state_, pool_, random_);
    if (!loop.CanMove()) return;

    CostScale scale = ScaleFor(phase, loop);
    scale.placements = CountPlacements();
    const Cost prices = Prices(phase.weights(), scale);
    if (own.as_best_trial()) {
      scale.frozen_below = best_trial_->frozen_below;
      scale.heaviest = static_cast<double>(Heaviest(Strength::kSoft));
    }
    VLOG(1) << "phase " << phase.name() << " begins at " << incumbent_.seconds() << " s with "
            << state_.cost() << "; a move changes " << scale.typical
            << " typically, and a hard violation costs " << prices.hard;

    std::unique_ptr<Acceptance>& policy = policies_[&own];
    if (policy == nullptr || own.as_best_trial()) policy = MakeAcceptance(phase, scale);
    const Outcome outcome = Search(own, phase, loop, *policy, prices);
    VLOG_IF(1, own.is_trial()) << "it reached " << outcome.lowest << ", frozen below "
                               << outcome.frozen_below;
    if (own.is_trial() && !own.as_best_trial() && (!best_trial_ || outcome.Matches(*best_trial_))) {
      best_trial_ = outcome;
    }
  }

  // `own` gives the budget, and `phase` all else.
  Outcome Search(const proto::Phase& own, const proto::Phase& phase, RepairLoop& loop,
                 Acceptance& acceptance, Cost prices) {
    const double begin = Spent();
    const double length = Length(own, begin);
    const bool meets = own.as_best_trial() || &own == &*config_.phases().rbegin();
    FeasibilityGuard guard(phase.weights().infeasible_patience());
    Restart idleness(phase.idle_iterations());
    GiveUp give_up(phase.give_up().first_iterations(), phase.give_up().least_gain(),
                   phase.give_up().unplaced_share() * state_.timetable().placements().size());
    CoolingTrace trace;
    Cost lowest = {.hard = std::numeric_limits<int64_t>::max()};
    int meetings = 0;
    Retry retry(phase.retry_iterations(), state_, loop);
    rule_weights_.Begin(phase.weights(), prices);
    loop.SetPrices(prices);
    Standing standing(state_);
    acceptance.Begin(standing.At(0, 0));
    while (!ShouldStop() && (!loop.ReachedGoal() || retry.UnderWay()) &&
           !idleness.IsDue(loop.iterations(), state_.improvements()) &&
           !give_up.IsDue(loop.iterations(), state_.unplaced())) {
      const double spent = Spent();
      const double fraction = (spent - begin) / length;
      if (!(fraction < 1)) break;
      incumbent_.fraction = spent;
      if (rule_weights_.RiseIfDue(loop.iterations())) standing.ForgetLowest();
      const std::optional<Gate> gate = acceptance.Next(standing.At(fraction, loop.iterations()));
      if (!gate) break;
      if (guard.Check(state_, *gate, fraction, prices)) {
        standing.ForgetLowest();
        loop.SetPrices(prices);
        loop.Resync();
      }
      if (meets && Meet(fraction, meetings)) loop.Resync();
      retry.BeginAgainIfDue();
      RunBatch(loop, *gate);
      if (!own.is_trial()) continue;
      // Early on, the timetable is still the one that the trial was handed.
      if (fraction > 0.1) trace.Note(gate->temperature(), state_.ledger().Price(state_.cost()));
      if (fraction > 0.5) lowest = std::min(lowest, state_.cost());
    }
    return {&phase, lowest, trace.FrozenBelow(), guard.has_returned()};
  }

  void RunBatch(RepairLoop& loop, const Gate& gate) {
    int64_t batch = options_.self_check ? 16 : 1024;
    if (options_.iterations) {
      // A short budget still gets a few hundred steps of its schedule.
      batch = std::min({batch, *options_.iterations / 256 + 1, *options_.iterations - iterations_});
    }
    const int64_t iterations = loop.iterations();
    const int64_t evaluated = loop.moves_evaluated();
    loop.Run(static_cast<int>(batch), gate);
    iterations_ += loop.iterations() - iterations;
    incumbent_.moves_evaluated += loop.moves_evaluated() - evaluated;
    Publish();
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

  const proto::SolverConfig config_;
  const SolveOptions& options_;
  Incumbent& incumbent_;
  Random random_;
  SearchState state_;
  RuleWeights rule_weights_;
  MoveBuilder builder_;
  StrategyPool pool_;
  ExactPhases exact_;
  bool has_new_periods_ = false;
  std::map<const proto::Phase*, std::unique_ptr<Acceptance>> policies_;
  std::optional<CostScale> scale_;
  std::optional<Outcome> best_trial_;
  int64_t iterations_ = 0;
  int64_t published_ = -1;
};

}  // namespace

absl::Status RunWorker(const Instance& instance, const proto::SolverConfig& config,
                       const SolveOptions& options, int number, Incumbent& incumbent) {
  return Worker(instance, config, options, number, incumbent).Run();
}

}  // namespace slotmend
