// Tries a lecture by ejection at its starts, the most promising first.
#ifndef SLOTMEND_STRATEGIES_PLACING_RANKED_STARTS_H_
#define SLOTMEND_STRATEGIES_PLACING_RANKED_STARTS_H_

#include <algorithm>
#include <limits>
#include <optional>
#include <tuple>
#include <vector>

#include "strategies/placing/ejector.h"

namespace slotmend {

class RankedStarts {
 public:
  static constexpr int kUsualTries = 12;
  static constexpr int kEveryStart = std::numeric_limits<int>::max();

  explicit RankedStarts(const StrategyContext& context)
      : domains_(context.domains), random_(context.random), ejector_(context) {}

  // By `estimate(start)`, the lowest first and equals by lot. A start without one is left out.
  template <typename Estimate>
  void Rank(LectureId lecture, const Estimate& estimate) {
    lecture_ = lecture;
    order_.clear();
    for (const PeriodId start : domains_.Starts(lecture)) {
      if (const std::optional<int64_t> value = estimate(start))
        order_.emplace_back(*value, random_.Bits(), start);
    }
    std::sort(order_.begin(), order_.end());
  }

  // Calls `judge(start, move)`, which may swap the move away, for at most `tries` starts and until
  // `is_hopeless(estimate)`. `change` and `weights` are as for Ejector::Place().
  template <typename IsHopeless, typename Judge>
  void Try(int tries, const std::optional<Restaffing>& change, const LectureWeights& weights,
           const IsHopeless& is_hopeless, const Judge& judge) {
    for (const auto& [estimate, lot, start] : order_) {
      if (tries == 0 || is_hopeless(estimate)) return;
      candidate_.Clear();
      if (!ejector_.Place(lecture_, start, change, weights, candidate_)) continue;
      judge(start, candidate_);
      --tries;
    }
  }

 private:
  const Domains& domains_;
  Random& random_;
  Ejector ejector_;
  LectureId lecture_;
  std::vector<std::tuple<int64_t, uint64_t, PeriodId>> order_;
  Move candidate_;
};

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_PLACING_RANKED_STARTS_H_
