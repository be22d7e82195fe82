#include "engine/search/run/searcher.h"

#include <algorithm>
#include <cmath>

#include "engine/search/moves/openings.h"
#include "engine/solver_config.pb.h"

namespace slotmend {
namespace {

// Prices are whole numbers, and a surcharge is a small share of one.
int64_t Grain(const proto::Weights& weights) {
  constexpr int64_t kFine = 64;
  return weights.has_surcharging() ? kFine : 1;
}

}  // namespace

Searcher::Searcher(Lane& lane, int worker)
    : lane_(lane),
      worker_(worker),
      state_(lane.instance, lane.options.self_check,
             [&](const Constraint& rule) { return IsWeighedApart(rule, lane.config); }),
      rule_weights_(state_.ledger()),
      builder_(state_.timetable(), lane.instance.domains(), lane.random),
      pool_({lane.instance.problem(), lane.instance.domains(), state_.timetable(), lane.random,
             builder_, state_.ledger()}) {
  for (const auto& rule : lane.instance.constraints()) {
    int64_t& heaviest = heaviest_[rule->strength()];
    for (const ScopeId scope : rule->scopes()) heaviest = std::max(heaviest, rule->Weight(scope));
  }
}

void Searcher::Publish() {
  if (!state_.status().ok()) lane_.incumbent.Fail(state_.status());
  if (std::exchange(published_, state_.improvements()) == state_.improvements()) return;
  lane_.incumbent.Offer(state_.best().placements(), state_.best().cost(), worker_);
}

void Searcher::PublishWithoutClashes() {
  if (Heaviest(Strength::kFirm) != 0) UnplaceBroken(state_);
  Publish();
}

void Searcher::Open(const proto::Phase& phase) {
  builder_.set_uncoupled(phase.moves().uncoupled());
  builder_.set_lenient(phase.moves().lenient());
  if (phase.opening() == proto::Phase::RANDOM_ASSIGNMENT) {
    AssignAtRandom(state_, phase.moves().uncoupled(), lane_.random);
  } else if (phase.opening() == proto::Phase::UNPLACE_BROKEN) {
    UnplaceBroken(state_);
  } else if (phase.opening() == proto::Phase::UNPLACE_ALL) {
    UnplaceAll(state_);
  } else if (phase.opening() != proto::Phase::AS_IS) {
    AssignFirstFit(state_, phase.opening() == proto::Phase::FIRST_FIT_REDRAWN, builder_.draft(),
                   lane_.random);
  }
}

CostScale Searcher::SizesOfMoves(const proto::Phase& phase, RepairLoop& loop) {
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

CostScale Searcher::ScaleFor(const proto::Phase& phase, RepairLoop& loop) {
  CostScale scale = SizesOfMoves(phase, loop);
  const Domains& domains = lane_.instance.domains();
  size_t placements = 0;
  for (const LectureId id : state_.timetable().placements().ids())
    placements += domains.Starts(id).size() * std::max<size_t>(1, domains.Rooms(id).size());
  scale.placements = static_cast<double>(placements);
  return scale;
}

Cost Searcher::Prices(const proto::Weights& weights, const CostScale& scale) const {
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

}  // namespace slotmend
