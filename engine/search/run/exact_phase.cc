#include "engine/search/run/exact_phase.h"

#include <cmath>

#include "engine/exact/neighbourhood_search.h"
#include "engine/exact/prover.h"
#include "engine/exact/two_stage.h"
#include "engine/search/run/exact_parts.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

// Ends a phase at the end of its budget, or once it has stopped paying.
class Patience {
 public:
  Patience(const proto::Exact& config, const PhaseBudget& budget, int factor)
      : budget_(budget),
        for_gain_(config.patience() * factor),
        for_answer_(config.first_patience() * factor) {}

  bool IsOver(int64_t iterations, bool has_answered) {
    spent_ = budget_.spend(iterations);
    return spent_ >= budget_.length || (for_gain_ > 0 && spent_ > gained_at_ + for_gain_) ||
           (for_answer_ > 0 && !has_answered && spent_ > for_answer_);
  }
  void Gain() { gained_at_ = spent_; }
  double spent() const { return spent_; }

 private:
  const PhaseBudget& budget_;
  const double for_gain_;
  const double for_answer_;
  double spent_ = 0;
  double gained_at_ = 0;
};

}  // namespace

class ExactPhases::Runner {
 public:
  Runner(SearchState& state, Lane& lane)
      : state_(state),
        instance_(state.instance()),
        incumbent_(lane.incumbent),
        options_(lane.options),
        is_last_thread_(lane.is_last()),
        random_(lane.random) {}

  bool Prove(const proto::Exact& config, const PhaseBudget& budget) {
    constexpr double kMostForProving = 0.7;
    if (!is_last_thread_) return false;
    if (!prover_) prover_.emplace(instance_, MemoryOf(config), options_.seed);
    // The other threads search on, so this one can spend their share too.
    PhaseBudget own = budget;
    own.length =
        std::min(budget.length * options_.threads, std::max(budget.length, kMostForProving));
    Patience patience(config, own, options_.threads);
    cost_before_ = state_.best().cost();
    const Prover::Status status = prover_->Run([&](int64_t iterations) {
      if (PublishBound()) patience.Gain();
      return patience.IsOver(iterations, prover_->steps() > 0) ||
             (config.prove().must_be_in_reach() && options_.threads == 1 &&
              patience.spent() > own.length / 3 && IsOutOfReach());
    });
    PublishBound();
    VLOG(1) << "the bound is " << prover_->bound() << " at " << incumbent_.seconds() << " s";
    NoteDeath(prover_->mip_process());
    if (status == Prover::Status::kTooLarge) RemarkTooLarge(config, incumbent_);
    if (status == Prover::Status::kInfeasible) incumbent_.CallInfeasible();
    const std::optional<Timetable> found = prover_->timetable();
    if (!found) return false;
    const bool is_best_of_relaxation = status == Prover::Status::kRelaxationSolved;
    if (is_best_of_relaxation || Recount(instance_, *found) < state_.cost()) Adopt(*found);
    return is_best_of_relaxation;
  }

  void SearchNeighbourhoods(const proto::Exact& config, const PhaseBudget& budget) {
    if (!neighbourhoods_) neighbourhoods_.emplace(instance_, MemoryOf(config), random_);
    if (const auto better = incumbent_.BetterThan(state_.cost())) state_.JumpTo(better->placements);
    Patience patience(config, budget, 1);
    const Stop stop = [&](int64_t iterations) {
      return patience.IsOver(iterations, neighbourhoods_->solved() > 0);
    };
    const int64_t effort = EffortOf(config.neighbourhoods());
    VLOG(1) << "neighbourhoods begin at " << incumbent_.seconds() << " s with " << state_.cost();
    while (!stop(0)) {
      const Cost before = state_.cost();
      if (const auto found = neighbourhoods_->Step(state_.timetable(), effort, stop)) Adopt(*found);
      if (state_.cost() < before) patience.Gain();
    }
    VLOG(1) << "they end at " << incumbent_.seconds() << " s with " << state_.cost();
  }

  void RunTwoStages(const proto::Exact& config, const PhaseBudget& budget) {
    const auto stop_at = [&](double share) {
      return [&budget, share](int64_t iterations) {
        return budget.spend(iterations) >= share * budget.length;
      };
    };
    const TwoStageResult result = SolveInTwoStages(
        instance_,
        {.memory_bytes = MemoryOf(config),
         .seed = random_.Bits(),
         .periods_by_sat = config.two_stage().period_solver() == proto::TwoStage::CADICAL,
         .stop = stop_at(1),
         .stop_periods = stop_at(1 - config.two_stage().room_share()),
         .on_timetable = [this](const Timetable& found) { Adopt(found); }});
    incumbent_.RaiseBound(result.lower_bound);
    if (!result.mip_process.ok()) return NoteDeath(result.mip_process);
    if (result.too_large) return RemarkTooLarge(config, incumbent_);
    if (!config.two_stage().ends_run() || incumbent_.ShouldStop()) return;
    if (incumbent_.seconds_to_feasible()) return incumbent_.Stop();
    incumbent_.Remark(
        "The two stages found no feasible timetable, so the repair search took over.");
  }

  bool HasClosedIn() const {
    const Cost& best = state_.best().cost();
    const int64_t bound = incumbent_.bound();
    return best.feasible() &&
           (!cost_before_.feasible() || 4 * (best.soft - bound) <= cost_before_.soft - bound);
  }

  bool has_lost_mip() const { return has_lost_mip_; }

 private:
  // Far below the best cost, both by ratio and by the steps that it would still take.
  bool IsOutOfReach() const {
    constexpr int64_t kMostSteps = 50;
    const int64_t bound = prover_->bound();
    const int64_t best = state_.best().cost().soft;
    return bound > 0 && 4 * bound < best && (best - bound) * rises_ > kMostSteps * bound;
  }

  bool PublishBound() {
    const int64_t before = incumbent_.bound();
    if (prover_->bound() > before) incumbent_.RaiseBound(prover_->bound());
    if (incumbent_.bound() <= before) return false;
    ++rises_;
    return true;
  }

  void Adopt(const Timetable& timetable) {
    state_.JumpTo(timetable.placements());
    incumbent_.Offer(state_.best().placements(), state_.best().cost());
  }

  void NoteDeath(const absl::Status& mip_process) {
    has_lost_mip_ |= RemarkDeath(mip_process, incumbent_);
  }

  SearchState& state_;
  const Instance& instance_;
  Incumbent& incumbent_;
  const SolveOptions& options_;
  const bool is_last_thread_;
  Random& random_;
  std::optional<Prover> prover_;
  Cost cost_before_;
  int64_t rises_ = 0;
  std::optional<NeighbourhoodSearch> neighbourhoods_;
  bool has_lost_mip_ = false;
};

ExactPhases::ExactPhases(SearchState& state, Lane& lane)
    : runner_(std::make_unique<Runner>(state, lane)) {}

ExactPhases::~ExactPhases() = default;

bool ExactPhases::HasClosedIn() const { return runner_->HasClosedIn(); }

bool ExactPhases::HasLostMip() const { return runner_->has_lost_mip(); }

bool ExactPhases::Run(const proto::Exact& config, const PhaseBudget& budget) {
  if (config.has_neighbourhoods()) runner_->SearchNeighbourhoods(config, budget);
  if (config.has_two_stage()) runner_->RunTwoStages(config, budget);
  return config.has_prove() && runner_->Prove(config, budget);
}

}  // namespace slotmend
