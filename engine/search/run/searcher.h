// A timetable under search, with the strategies that change it and the prices that judge them.
#ifndef SLOTMEND_ENGINE_SEARCH_RUN_SEARCHER_H_
#define SLOTMEND_ENGINE_SEARCH_RUN_SEARCHER_H_

#include <optional>

#include "engine/search/loop/repair_loop.h"
#include "engine/search/policies/rule_weights.h"
#include "engine/search/run/pace.h"

namespace slotmend {

class Searcher {
 public:
  // Nothing is placed at first. Its gains are credited to `worker`.
  explicit Searcher(Lane& lane, int worker = Incumbent::kNobody);

  Lane& lane() { return lane_; }
  SearchState& state() { return state_; }
  StrategyPool& pool() { return pool_; }
  RuleWeights& rule_weights() { return rule_weights_; }

  // Offers its best timetable to the incumbent.
  void Publish();
  // Firm rules give way first, so what is left unplaced may be better than what is broken.
  void PublishWithoutClashes();

  void Open(const proto::Phase& phase);
  CostScale ScaleFor(const proto::Phase& phase, RepairLoop& loop);
  Cost Prices(const proto::Weights& weights, const CostScale& scale) const;
  // The weight of the heaviest scope of a strength; 0 if there is none.
  int64_t Heaviest(Strength strength) const { return Cost(heaviest_)[strength]; }

 private:
  // A price at which no firm rule can be bought with a hard violation.
  int64_t Premium() const { return 1 + 2 * Heaviest(Strength::kFirm); }
  CostScale SizesOfMoves(const proto::Phase& phase, RepairLoop& loop);

  Lane& lane_;
  const int worker_;
  SearchState state_;
  RuleWeights rule_weights_;
  MoveBuilder builder_;
  StrategyPool pool_;
  Cost heaviest_;
  std::optional<CostScale> scale_;
  int64_t published_ = -1;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_RUN_SEARCHER_H_
