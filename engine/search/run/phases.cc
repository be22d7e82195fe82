#include "engine/search/run/phases.h"

#include <algorithm>
#include <limits>
#include <map>

#include "engine/search/run/exact_phase.h"
#include "engine/search/run/meetings.h"
#include "engine/search/run/methods.h"
#include "engine/search/run/phase_plan.h"
#include "engine/search/run/phase_run.h"
#include "engine/solver_config.pb.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class Script {
 public:
  explicit Script(Lane& lane)
      : lane_(lane), searcher_(lane), state_(searcher_.state()), exact_(state_, lane) {}

  void Run() {
    const proto::SolverConfig& config = lane_.config;
    if (lane_.options.start != nullptr) state_.JumpTo(lane_.options.start->placements());
    searcher_.Publish();
    PhaseOrder order(config);
    bool has_begun = false;
    for (int i = 0; i < config.phases_size() && !lane_.pace.IsOver();
         i = order.After(i, lane_.pace.iterations())) {
      const proto::Phase& phase = config.phases(i);
      if (phase.has_when()) continue;
      if (!std::exchange(has_new_periods_, false) && phase.follows_exact()) continue;
      if (std::exchange(has_begun, true) && !phase.follows_exact() && !phase.carries_on())
        CatchUp();
      phase.has_exact() ? RunExact(phase) : RunPhase(phase);
      if (phase.follows_exact()) has_new_periods_ = exact_.HasClosedIn();
      searcher_.Publish();
    }
    if (exact_.HasLostMip() && config.workers().empty()) SpendTheRest();
    searcher_.PublishWithoutClashes();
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

  // A phase begins from the best timetable, unless the last one has placed more.
  void CatchUp() {
    const Placements& best = state_.best().placements();
    const auto is_unplaced = [](const Placement& at) { return !at.placed(); };
    if (std::count_if(best.begin(), best.end(), is_unplaced) <= state_.unplaced()) {
      state_.ReturnToBest();
    }
  }

  // The share of the whole budget that a phase gets if it begins at `begin`.
  static double Length(const proto::Phase& phase, double begin) {
    return (1 - begin) * (phase.budget_share() > 0 ? phase.budget_share() : 1);
  }

  void RunExact(const proto::Phase& phase) {
    if (phase.until() == proto::Phase::FEASIBLE && state_.cost().feasible()) return;
    Pace& pace = lane_.pace;
    const double begin = pace.share();
    const auto spend = [&](int64_t iterations) {
      pace.Book(iterations);
      return pace.IsOver() ? std::numeric_limits<double>::infinity() : pace.share() - begin;
    };
    has_new_periods_ = exact_.Run(phase.exact(), {spend, Length(phase, begin)});
  }

  // The method may have no phase of its own that takes up the time, so it borrows those that
  // two_stage has for when CBC finds nothing.
  void SpendTheRest() {
    const absl::StatusOr<proto::SolverConfig> method = BuiltInMethod("two_stage");
    if (!method.ok()) return;
    for (const proto::Phase& phase : method->phases()) {
      if (phase.has_exact() || lane_.pace.IsOver()) continue;
      CatchUp();
      RunPhase(phase);
    }
  }

  void RunPhase(const proto::Phase& own) {
    if (own.as_best_trial() && !best_trial_) return;
    const proto::Phase& phase = own.as_best_trial() ? *best_trial_->phase : own;
    if (phase.until() == proto::Phase::FEASIBLE && state_.cost().feasible()) return;
    searcher_.Open(phase);
    RepairLoop loop(phase, state_, searcher_.pool(), lane_.random);
    if (!loop.CanMove()) return;

    CostScale scale = searcher_.ScaleFor(phase, loop);
    const Cost prices = searcher_.Prices(phase.weights(), scale);
    if (own.as_best_trial()) {
      scale.frozen_below = best_trial_->frozen_below;
      scale.heaviest = static_cast<double>(searcher_.Heaviest(Strength::kSoft));
    }
    VLOG(1) << "phase " << phase.name() << " begins at " << lane_.incumbent.seconds() << " s with "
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
                 Acceptance& acceptance, const Cost& prices) {
    const double begin = lane_.pace.share();
    const double length = Length(own, begin);
    const bool meets = own.as_best_trial() || &own == &*lane_.config.phases().rbegin();
    CoolingTrace trace;
    Cost lowest = {.hard = std::numeric_limits<int64_t>::max()};
    Meetings meetings;
    PhaseRun run(phase, searcher_, loop, acceptance, prices);
    while (true) {
      const double fraction = (lane_.pace.share() - begin) / length;
      if (meets && meetings.IsDue(lane_, fraction) && AdoptBetter()) loop.Resync();
      if (!run.Step(fraction)) break;
      if (!own.is_trial()) continue;
      // Early on, the timetable is still the one that the trial was handed.
      if (fraction > 0.1) trace.Note(run.temperature(), state_.ledger().Price(state_.cost()));
      if (fraction > 0.5) lowest = std::min(lowest, state_.cost());
    }
    return {&phase, lowest, trace.FrozenBelow(), run.got_lost()};
  }

  bool AdoptBetter() {
    const std::optional<Incumbent::Best> better = lane_.incumbent.BetterThan(state_.best().cost());
    if (better) state_.JumpTo(better->placements);
    return better.has_value();
  }

  Lane& lane_;
  Searcher searcher_;
  SearchState& state_;
  ExactPhases exact_;
  bool has_new_periods_ = false;
  std::map<const proto::Phase*, std::unique_ptr<Acceptance>> policies_;
  std::optional<Outcome> best_trial_;
};

}  // namespace

void RunPhases(Lane& lane) { Script(lane).Run(); }

}  // namespace slotmend
