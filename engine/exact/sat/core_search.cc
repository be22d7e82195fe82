#include "engine/exact/sat/core_search.h"

#include <algorithm>

#include "glog/logging.h"

namespace slotmend {

using Answer = SatSolver::Answer;

CoreSearch::CoreSearch(const Formula& formula, const Options& options)
    : formula_(formula),
      options_(options),
      solver_(formula.variables(), options.memory_bytes - formula.bytes() / 2, options.seed,
              /*simplifies=*/options.guide != nullptr),
      clauses_(formula, solver_),
      bound_(formula.fixed_cost()) {}

bool CoreSearch::Load(const Stop& stop) {
  if (!clauses_.AddEager(stop)) return false;
  if (options_.guide != nullptr) solver_.Prefer(*options_.guide);
  TakeCosts();
  LowerStratum();
  return true;
}

void CoreSearch::AddWish(const Wish& wish) {
  if (wish.fails == kNever) return;
  const auto [known, is_new] = wish_of_.try_emplace(wish.fails, wishes_.size());
  if (is_new) {
    wishes_.push_back(wish);
    solver_.Keep(wish.fails);
  } else {
    wishes_[known->second].weight += wish.weight;
  }
}

void CoreSearch::TakeCosts() {
  for (const auto& [literals, free, weight] : clauses_.TakePrices()) {
    if (literals.size() == 1) {
      AddWish({literals.front(), weight});
      continue;
    }
    Totalizer& counter = totalizers_.emplace_back(literals, /*both_ways=*/false);
    AddWish({counter.AtLeast(free + 1, solver_), weight, &counter, free + 1});
  }
}

Literals CoreSearch::Wishes() const {
  Literals assumptions;
  for (const Wish& wish : wishes_) {
    if (wish.weight >= stratum_) assumptions.push_back(~wish.fails);
  }
  return assumptions;
}

// Weights within a factor of two share a stratum.
bool CoreSearch::LowerStratum() {
  int64_t heaviest = 0;
  for (const Wish& wish : wishes_) {
    if (wish.weight < stratum_) heaviest = std::max(heaviest, wish.weight);
  }
  stratum_ = heaviest / 2 + 1;
  return heaviest != 0;
}

bool CoreSearch::Shrink(const Stop& stop) {
  Literals& core = *core_;
  // The lightest are tried first, so that the core pays more.
  std::ranges::stable_sort(core, {},
                           [this](Literal wish) { return wishes_[wish_of_.at(~wish)].weight; });
  while (needed_ < core.size() && core.size() > 1) {
    Literals rest = core;
    rest.erase(rest.begin() + static_cast<ptrdiff_t>(needed_));
    if (solver_.Solve(rest, stop, options_.shrink_conflicts) == Answer::kUnsatisfiable) {
      needed_ = solver_.Core(std::span(rest).first(needed_)).size();
      core = solver_.Core(rest);
    } else if (stop(0)) {
      return false;
    } else {
      ++needed_;
    }
  }
  return true;
}

// Under the core's wishes alone, and in another order, the solver often needs fewer of them.
void CoreSearch::Trim(Literals& core, const Stop& stop) {
  constexpr int kMostRounds = 3;
  constexpr int kMostConflicts = 1000;
  for (int round = 0; round < kMostRounds; ++round) {
    std::ranges::reverse(core);
    if (solver_.Solve(core, stop, kMostConflicts) != Answer::kUnsatisfiable) return;
    const size_t before = core.size();
    core = solver_.Core(core);
    if (core.size() == before) return;
  }
}

void CoreSearch::Pay(const Literals& core) {
  Core paid = {{}, std::numeric_limits<int64_t>::max()};
  Literals one_fails;
  for (const Literal wish : core) {
    paid.wishes.push_back(wish_of_.at(~wish));
    paid.weight = std::min(paid.weight, wishes_[paid.wishes.back()].weight);
    one_fails.push_back(~wish);
  }
  solver_.Add(one_fails);
  for (const size_t wish : paid.wishes) wishes_[wish].weight -= paid.weight;
  bound_ += paid.weight;
  VLOG(2) << "a core of " << core.size() << " raises the bound to " << bound_;
  pending_.push_back(std::move(paid));
}

void CoreSearch::Relax(const Core& core, const Stop& stop) {
  Literals failures;
  for (const size_t index : core.wishes) {
    const Wish wish = wishes_[index];
    failures.push_back(wish.fails);
    if (wish.core != nullptr)
      AddWish(
          {wish.core->AtLeast(wish.count + 1, solver_), core.weight, wish.core, wish.count + 1});
  }
  if (failures.size() < 2) return;
  Totalizer& counter = totalizers_.emplace_back(failures, /*both_ways=*/false);
  int count = 2;
  // Often more than one must fail, whatever the other wishes do.
  for (; count <= counter.size(); ++count) {
    const Literal more = counter.AtLeast(count, solver_);
    if (solver_.Solve(Literals{~more}, stop, options_.shrink_conflicts) != Answer::kUnsatisfiable)
      break;
    solver_.Add({more});
    bound_ += core.weight;
  }
  AddWish({counter.AtLeast(count, solver_), core.weight, &counter, count});
}

// A wish whose failure alone would cost more than is known to be possible has to hold.
void CoreSearch::Harden() {
  const int64_t slack = std::min(options_.limit, best_cost_) - bound_;
  for (Wish& wish : wishes_) {
    if (wish.weight <= slack) continue;
    solver_.Add({~wish.fails});
    wish.weight = 0;
  }
}

bool CoreSearch::AfterModel(const Stop& stop) {
  const Assignment model = solver_.Model();
  ++steps_;
  const auto holds = [&](const Formula::Row& row) {
    return row.group == Formula::kEager || Formula::Holds(row, model);
  };
  const int64_t cost = formula_.CostOf(model);
  if (cost < best_cost_ && std::ranges::all_of(formula_.rows(), holds)) {
    best_ = model;
    best_cost_ = cost;
  }
  VLOG(2) << "a model costs " << cost << " in stratum " << stratum_;
  if (best_cost_ == bound_) return false;
  if (!pending_.empty()) {
    // Once stopped, it would relax them less well than it can later.
    auto next = pending_.begin();
    while (next != pending_.end() && !stop(0)) Relax(*next++, stop);
    pending_.erase(pending_.begin(), next);
    return true;
  }
  if (LowerStratum() || clauses_.AddBrokenRows(model)) return true;
  if (!clauses_.AddBrokenExcesses(model)) return false;
  if (!eager_bound_) eager_bound_ = bound_;
  TakeCosts();
  return true;
}

CoreSearch::Status CoreSearch::Run(const Stop& stop) {
  const bool has_limit = options_.limit != std::numeric_limits<int64_t>::max();
  while (bound_ <= options_.limit) {
    if (bound_ == best_cost_) return Status::kFinished;
    if (!core_) {
      if (has_limit) Harden();
      const Literals wishes = Wishes();
      const Answer answer = solver_.Solve(wishes, stop);
      if (answer == Answer::kUnknown)
        return solver_.too_large() ? Status::kTooLarge : Status::kStopped;
      if (answer == Answer::kSatisfiable) {
        if (!AfterModel(stop)) return Status::kFinished;
        continue;
      }
      core_ = solver_.Core(wishes);
      needed_ = 0;
    }
    if (options_.guide != nullptr) {
      Trim(*core_, stop);
    } else if (!Shrink(stop)) {
      return Status::kStopped;
    }
    const Literals core = *std::exchange(core_, std::nullopt);
    if (core.empty() && !has_limit) return Status::kInfeasible;
    if (core.empty()) {
      bound_ = options_.limit + 1;
      break;
    }
    Pay(core);
    ++steps_;
  }
  return Status::kAboveLimit;
}

}  // namespace slotmend
