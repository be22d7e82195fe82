#include "engine/search/loop/repair_loop.h"

#include <algorithm>

#include "engine/solver_config.pb.h"

namespace slotmend {

RepairLoop::RepairLoop(const proto::Phase& phase, SearchState& state, StrategyPool& pool,
                       Random& random)
    : state_(state),
      random_(random),
      builder_(pool.builder()),
      source_(phase.moves(), state.instance(), pool),
      lecture_count_(state.instance().problem().lectures.size()),
      repair_share_(source_.has_free_moves() ? phase.moves().repair_share() : 1),
      candidates_(phase.moves().candidates()),
      refresh_iterations_(phase.moves().refresh_iterations()),
      climb_probability_(phase.climb_probability()),
      until_placed_(phase.until() == proto::Phase::ALL_PLACED),
      until_feasible_(phase.until() == proto::Phase::FEASIBLE),
      surcharging_config_(phase.weights().has_surcharging() ? &phase.weights().surcharging()
                                                            : nullptr),
      recent_(phase.tabu().recent_expiry()),
      bad_(phase.tabu().bad_expiry()),
      oscillation_(phase.oscillation().on_iterations(), phase.oscillation().off_iterations()),
      restart_(phase.restart().idle_iterations()),
      bare_(!recent_.enabled() && !bad_.enabled() && !oscillation_.enabled() &&
            !restart_.enabled() && climb_probability_ == 0),
      sieve_(bare_ && surcharging_config_ == nullptr && source_.has_shapes() &&
                     !phase.moves().uncoupled()
                 ? state.OpenSieve()
                 : nullptr),
      ledger_(&state.ledger()) {
  state.CloseBurstLedger();
  if (phase.restart().within_phase()) anchor_.emplace(state.timetable(), state.cost());
  if (phase.moves().repair_share() > 0) {
    broken_.emplace(state.timetable(), state.ledger(), [&](const Constraint& constraint) {
      return !source_.ElectedBy(constraint).empty() &&
             !(surcharging_config_ != nullptr && Surcharging::Lists(constraint)) &&
             !(phase.weights().ignore_soft() && constraint.strength() == Strength::kSoft);
    });
  }
  for (const std::string& rule : source_.aims()) {
    aims_.emplace_back(state.timetable(), state.ledger(), [&](const Constraint& constraint) {
      return constraint.info().name == rule;
    });
  }
  Resync();
}

bool RepairLoop::ReachedGoal() const {
  return state_.cost() == Cost() || (until_placed_ && state_.unplaced() == 0) ||
         (until_feasible_ && state_.cost().feasible());
}

CostScale RepairLoop::MeasureScale() {
  constexpr int kMostDraws = 100'000;
  constexpr size_t kEnough = 2000;
  std::vector<int64_t> changes;
  for (int i = 0; source_.has_free_moves() && i < kMostDraws && changes.size() < kEnough; ++i) {
    move_.Clear();
    if (!source_.DrawFree(random_).strategy->Propose({AnyLecture()}, move_)) continue;
    const Cost delta = state_.ledger().Delta(move_);
    if (delta.feasible() && delta.soft != 0) changes.push_back(std::abs(delta.soft));
  }
  if (changes.empty()) return {};
  std::sort(changes.begin(), changes.end());
  const auto percentile = [&](size_t rank) {
    return static_cast<double>(changes[changes.size() * rank / 100]);
  };
  return {.smallest = percentile(0), .typical = percentile(80)};
}

void RepairLoop::SetPrices(const Cost& prices) {
  state_.ledger().SetPrices(prices);
  if (surcharging_config_ != nullptr && !surcharging_)
    surcharging_.emplace(*surcharging_config_, state_);
  if (!oscillation_.enabled()) return;
  burst_ledger_ = &state_.OpenBurstLedger(prices.hard);
  burst_ledger_->SetPrices(prices);
}

void RepairLoop::Resync() {
  recent_.Clear();
  bad_.Clear();
  if (anchor_) anchor_.emplace(state_.timetable(), state_.cost());
  Refresh();
}

void RepairLoop::Refresh() {
  // Keeps the time spent on refreshing to a few percent.
  const int64_t iterations_for_each_scope = sieve_ != nullptr ? 300 : 30;
  int64_t scopes = broken_ ? broken_->Refresh() : 0;
  for (BrokenSet& aim : aims_) scopes += aim.Refresh();
  next_refresh_ =
      iteration_ + std::max<int64_t>(refresh_iterations_, iterations_for_each_scope * scopes);
}

void RepairLoop::UpdateBroken(const Move& move) {
  if (broken_) broken_->Update(move);
  for (BrokenSet& aim : aims_) aim.Update(move);
}

void RepairLoop::Run(int iterations, const Gate& gate) {
  // Several draws in a row from one source spare the processor most of its wrong guesses.
  const int run_length = sieve_ != nullptr ? Sieve::kMostDraws : 32;
  if (refresh_iterations_ != 0 && iteration_ >= next_refresh_) Refresh();
  state_.ledger().UpdateRelief();
  if (burst_ledger_ != nullptr) burst_ledger_->UpdateRelief();
  gate_ = gate;
  if (gate_.level()) gate_.Follow(state_.ledger().Tradable());
  finished_ = ReachedGoal();
  for (const int64_t end = iteration_ + iterations; iteration_ < end && !finished_;) {
    const int64_t until = std::min(end, iteration_ + run_length);
    const bool repair = repair_share_ > 0 && random_.Chance(repair_share_);
    if (bare_ && !repair) {
      RunFree(source_.DrawFree(random_), until);
    } else {
      while (iteration_ < until && !finished_) Step(repair);
    }
  }
}

void RepairLoop::RunFree(const MoveSource::Choice& choice, int64_t until) {
  if (choice.aim >= 0) {
    for (; iteration_ < until && !finished_; ++iteration_) TryAimed(choice);
    return;
  }
  if (sieve_ != nullptr && choice.shape) return RunSieved(*choice.shape, until);
  Lead lead;
  for (; iteration_ < until && !finished_; ++iteration_) {
    lead.lecture = AnyLecture();
    move_.Clear();
    if (!choice.strategy->Propose(lead, move_)) continue;
    ++evaluated_;
    if (choice.trusted || ledger_->Within(move_, gate_.DrawLimit(random_))) {
      Accept(move_, /*passed=*/!choice.trusted);
    }
  }
}

void RepairLoop::RunSieved(const MoveShape& shape, int64_t until) {
  const auto draws = static_cast<int>(until - std::exchange(iteration_, until));
  for (const Sieve::Survivor& survivor : sieve_->Draw(shape, draws, gate_, random_)) {
    move_.Clear();
    if (finished_ || !sieve_->Build(shape, survivor, builder_, move_)) continue;
    ++evaluated_;
    // A level leaves less room after each rise.
    const int64_t limit = gate_.level() ? gate_.DrawLimit(random_) : survivor.limit;
    if (ledger_->Within(move_, limit)) Accept(move_, /*passed=*/true);
  }
  evaluated_ += sieve_->dropped();
}

void RepairLoop::Step(bool repair) {
  const bool in_burst =
      oscillation_.enabled() && oscillation_.InBurst(iteration_, state_.cost().feasible());
  ledger_ = in_burst ? burst_ledger_ : &state_.ledger();
  Cost prices = ledger_->prices();
  if (in_burst) prices.soft *= prices.hard;
  const BrokenSet::Broken* broken = nullptr;
  if (repair && broken_) {
    broken = surcharging_ ? surcharging_->Draw(*broken_, random_)
                          : broken_->Draw(prices, in_burst, random_);
  }
  if (broken == nullptr || broken->culprits.empty() ||
      source_.ElectedBy(*broken->constraint).empty()) {
    if (source_.has_free_moves()) TryFree();
  } else if (candidates_ == 0) {
    TryOne(random_.Pick(source_.ElectedBy(*broken->constraint)),
           {random_.Pick(broken->culprits), broken->constraint, broken->scope});
  } else {
    considered_ = 0;
    limit_ = gate_.DrawLimit(random_);
    best_price_ = kUnpriced;
    best_is_trusted_ = false;
    for (const MoveSource::Choice& choice : source_.ElectedBy(*broken->constraint)) {
      for (const LectureId lecture : broken->culprits) {
        for (int i = 0; i < candidates_; ++i) {
          Consider(choice, {lecture, broken->constraint, broken->scope});
        }
      }
    }
    Decide();
  }
  ++iteration_;
  if (restart_.enabled()) RestartIfDue();
}

void RepairLoop::TryFree() {
  const LectureId lecture = AnyLecture();
  const MoveSource::Choice& choice = source_.DrawFree(random_);
  choice.aim >= 0 ? TryAimed(choice) : TryOne(choice, {lecture});
}

void RepairLoop::TryAimed(const MoveSource::Choice& choice) {
  const BrokenSet::Broken* broken = aims_[choice.aim].Draw({1, 1, 1}, /*flat_soft=*/false, random_);
  if (broken == nullptr || broken->culprits.empty()) return;
  TryOne(choice, {random_.Pick(broken->culprits), broken->constraint, broken->scope});
}

void RepairLoop::RestartIfDue() {
  if (finished_ ||
      !restart_.IsDue(iteration_, anchor_ ? anchor_improvements_ : state_.improvements()))
    return;
  if (!anchor_ && !state_.best().cost().feasible()) return;
  const Snapshot& target = anchor_ ? *anchor_ : state_.best();
  move_.Clear();
  for (const LectureId lecture : target.moved()) {
    const Placement& at = state_.timetable()[lecture];
    const Placement& there = target.placements()[lecture];
    if (at != there) move_.Add(state_.instance().problem(), lecture, at, there);
  }
  anchor_ ? state_.ReturnTo(*anchor_) : state_.ReturnToBest();
  recent_.Clear();
  bad_.Clear();
  UpdateBroken(move_);
}

bool RepairLoop::IsTabu(const Move& move) const {
  if (!recent_.enabled() && !bad_.enabled()) return false;
  const uint64_t hash = move.Hash();
  return recent_.Contains(hash, iteration_) || bad_.Contains(hash, iteration_);
}

void RepairLoop::TryOne(const MoveSource::Choice& choice, const Lead& lead) {
  move_.Clear();
  if (!choice.strategy->Propose(lead, move_) || IsTabu(move_)) return;
  ++evaluated_;
  if (!choice.trusted && ledger_->Within(move_, gate_.DrawLimit(random_))) {
    Accept(move_, /*passed=*/ledger_ == &state_.ledger());
  } else if (choice.trusted || (climb_probability_ > 0 && random_.Chance(climb_probability_))) {
    Accept(move_, /*passed=*/false);
  } else if (bad_.enabled()) {
    bad_.Add(move_.Hash(), iteration_);
  }
}

void RepairLoop::Consider(const MoveSource::Choice& choice, const Lead& lead) {
  move_.Clear();
  if (!choice.strategy->Propose(lead, move_) || IsTabu(move_)) return;
  ++evaluated_;
  if (random_.Below(++considered_) == 0) any_move_ = move_;
  // What is above the limit cannot be chosen, so its exact price is not needed.
  const int64_t price =
      choice.trusted
          ? ledger_->Priced(move_)
          : ledger_->PricedWithin(move_, std::max<int64_t>(limit_, 0)).value_or(kUnpriced);
  if (price > 0 && bad_.enabled()) bad_.Add(move_.Hash(), iteration_);
  if (price < best_price_) {
    best_price_ = price;
    best_is_trusted_ = choice.trusted;
    std::swap(best_move_, move_);
  }
}

void RepairLoop::Decide() {
  if (considered_ == 0) return;
  if (best_is_trusted_ || best_price_ <= limit_) {
    Accept(best_move_, /*passed=*/false);
  } else if (random_.Chance(climb_probability_)) {
    Accept(any_move_, /*passed=*/false);
  }
}

void RepairLoop::Accept(const Move& move, bool passed) {
  state_.Commit(move, passed);
  if (anchor_) {
    anchor_->Note(move);
    if (state_.cost() < anchor_->cost()) {
      anchor_->Update(state_.timetable(), state_.cost());
      ++anchor_improvements_;
    }
  }
  if (recent_.enabled()) recent_.Add(move.Hash(), iteration_);
  if (refresh_iterations_ == 0) UpdateBroken(move);
  if (gate_.level()) gate_.Follow(state_.ledger().Tradable());
  finished_ = ReachedGoal();
}

}  // namespace slotmend
