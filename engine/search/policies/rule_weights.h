// The prices that a config gives to single rules, by name or through its time factor, and how they
// rise while a rule stays broken.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_RULE_WEIGHTS_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_RULE_WEIGHTS_H_

#include <cstdint>
#include <vector>

#include "engine/cost/ledger.h"

namespace slotmend {
namespace proto {
class SolverConfig;
class Weights;
}  // namespace proto

// Whether any of the config's own phases gives the rule a price of its own.
bool IsWeighedApart(const Constraint& rule, const proto::SolverConfig& config);

class RuleWeights {
 public:
  // The ledger must keep apart the rules that are to be weighed.
  explicit RuleWeights(Ledger& ledger) : ledger_(ledger), risen_(ledger.account_count()) {}

  // Prices the rules for a phase. What has risen in earlier phases stays so, if it rises here too.
  void Begin(const proto::Weights& weights, Cost prices);
  // Whether any price rose. `iteration` counts from Begin().
  bool RiseIfDue(int64_t iteration);

 private:
  struct Rising {
    int account;
    int64_t base;
    int64_t rise;
    int64_t patience;
    // At the last look.
    int64_t total;
    int64_t iteration = 0;
  };

  Ledger& ledger_;
  std::vector<int64_t> risen_;
  std::vector<Rising> rising_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_RULE_WEIGHTS_H_
