#include "engine/search/run/phase_run.h"

#include "engine/solver_config.pb.h"

namespace slotmend {

PhaseRun::PhaseRun(const proto::Phase& phase, Searcher& searcher, RepairLoop& loop,
                   Acceptance& acceptance, const Cost& prices)
    : searcher_(searcher),
      state_(searcher.state()),
      loop_(loop),
      acceptance_(acceptance),
      prices_(prices),
      guard_(phase.weights().infeasible_patience()),
      idleness_(phase.idle_iterations()),
      give_up_(phase.give_up().first_iterations(), phase.give_up().least_gain(),
               phase.give_up().unplaced_share() * state_.timetable().placements().size()),
      retry_(phase.retry_iterations(), state_, loop),
      standing_(state_) {
  searcher.rule_weights().Begin(phase.weights(), prices);
  loop.SetPrices(prices);
  acceptance.Begin(standing_.At(0, 0));
}

bool PhaseRun::Step(double fraction) {
  Lane& lane = searcher_.lane();
  if (lane.pace.IsOver() || (loop_.ReachedGoal() && !retry_.UnderWay()) ||
      idleness_.IsDue(loop_.iterations(), state_.improvements()) ||
      give_up_.IsDue(loop_.iterations(), state_.unplaced()) || !(fraction < 1))
    return false;
  if (searcher_.rule_weights().RiseIfDue(loop_.iterations())) standing_.ForgetLowest();
  const std::optional<Gate> gate = acceptance_.Next(standing_.At(fraction, loop_.iterations()));
  if (!gate) return false;
  temperature_ = gate->temperature();
  if (guard_.Check(state_, *gate, fraction, prices_)) {
    standing_.ForgetLowest();
    loop_.SetPrices(prices_);
    loop_.Resync();
  }
  retry_.BeginAgainIfDue();

  const int64_t iterations = loop_.iterations();
  const int64_t evaluated = loop_.moves_evaluated();
  loop_.Run(lane.pace.Batch(), *gate);
  lane.pace.Book(loop_.iterations() - iterations);
  lane.incumbent.moves_evaluated += loop_.moves_evaluated() - evaluated;
  searcher_.Publish();
  return true;
}

}  // namespace slotmend
