#include "engine/search/policies/rule_weights.h"

#include <algorithm>

#include "engine/solver_config.pb.h"

namespace slotmend {
namespace {

// The entry that names the rule, else the one for all that must hold, else null.
const proto::RuleWeight* EntryFor(const Constraint& rule, const proto::Weights& weights) {
  const proto::RuleWeight* for_all = nullptr;
  for (const proto::RuleWeight& entry : weights.rules()) {
    if (entry.rule() == rule.info().name) return &entry;
    if (entry.rule().empty() && rule.strength() != Strength::kSoft) for_all = &entry;
  }
  return for_all;
}

bool IsWishOfTime(const Constraint& rule) {
  return rule.strength() == Strength::kSoft && (rule.reads() & kRoom) == 0;
}

}  // namespace

bool IsWeighedApart(const Constraint& rule, const proto::SolverConfig& config) {
  const auto weighs = [&](const proto::Phase& phase) {
    return EntryFor(rule, phase.weights()) != nullptr;
  };
  return std::ranges::any_of(config.phases(), weighs) ||
         std::ranges::any_of(config.workers(), weighs);
}

void RuleWeights::Begin(const proto::Weights& weights, Cost prices) {
  ledger_.ClearOwnPrices();
  rising_.clear();
  for (int account = 0; account < ledger_.account_count(); ++account) {
    const Constraint& rule = *ledger_.terms(account).front().constraint;
    const proto::RuleWeight* entry = EntryFor(rule, weights);
    if (entry == nullptr) {
      if (weights.time_factor() > 1 && IsWishOfTime(rule))
        ledger_.SetOwnPrice(account, prices.soft * weights.time_factor());
      continue;
    }
    const int64_t base = entry->weight() != 0 ? entry->weight() : prices[rule.strength()];
    const bool rises = entry->rise() != 0 && base < Ledger::kStrictPrice;
    if (entry->in_students()) ledger_.CountInStudents(account);
    ledger_.SetOwnPrice(account, base + (rises ? risen_[account] : 0));
    if (!rises) continue;
    rising_.push_back(
        {account, base, entry->rise(), entry->rise_iterations(), ledger_.total(account)});
  }
}

bool RuleWeights::RiseIfDue(int64_t iteration) {
  constexpr int64_t kMostRisen = Ledger::kStrictPrice / 2;
  bool rose = false;
  for (Rising& rule : rising_) {
    const int64_t waits = (iteration - rule.iteration) / rule.patience;
    if (waits == 0) continue;
    rule.iteration += waits * rule.patience;
    const int64_t before = std::exchange(rule.total, ledger_.total(rule.account));
    if (before == 0 || rule.total < before) continue;
    int64_t& risen = risen_[rule.account];
    risen = std::min(kMostRisen, risen + waits * rule.rise);
    ledger_.SetOwnPrice(rule.account, rule.base + risen);
    rose = true;
  }
  return rose;
}

}  // namespace slotmend
