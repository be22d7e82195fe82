// When a phase begins again from the timetable that it opened with.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_RETRY_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_RETRY_H_

#include "engine/search/loop/repair_loop.h"

namespace slotmend {

class Retry {
 public:
  // 0 for `longest_try` switches it off.
  Retry(int64_t longest_try, SearchState& state, RepairLoop& loop)
      : longest_try_(longest_try),
        state_(state),
        loop_(loop),
        opening_(longest_try != 0 ? state.timetable().placements() : Placements()) {}

  // Whether there is a try to take back.
  bool UnderWay() const { return longest_try_ != 0 && loop_.iterations() != began_; }

  void BeginAgainIfDue() {
    if (!UnderWay()) return;
    // A try that already costs twice as much as a finished one is not worth finishing.
    const Cost& best = state_.best().cost();
    const bool hopeless = best.feasible() && state_.cost().soft > 2 * best.soft;
    if (!loop_.ReachedGoal() && !hopeless && loop_.iterations() - began_ < longest_try_) return;
    state_.JumpTo(opening_);
    loop_.Resync();
    began_ = loop_.iterations();
  }

 private:
  const int64_t longest_try_;
  SearchState& state_;
  RepairLoop& loop_;
  const Placements opening_;
  int64_t began_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_RETRY_H_
