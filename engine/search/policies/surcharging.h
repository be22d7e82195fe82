// Draws broken scopes for repair, and makes each that it draws dearer.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_SURCHARGING_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_SURCHARGING_H_

#include <cstdint>

#include "engine/cost/ledger.h"
#include "engine/search/loop/broken_set.h"
#include "engine/search/loop/search_state.h"

namespace slotmend {

namespace proto {
class Surcharging;
}  // namespace proto

class Surcharging {
 public:
  // Whether it keeps its own list of the rule's broken scopes.
  static bool Lists(const Constraint& rule);

  // The ledger, whose prices must be set, charges the surcharges for as long as this lives.
  Surcharging(const proto::Surcharging& config, SearchState& state);
  ~Surcharging() { state_.ledger().CloseSurcharges(); }
  Surcharging(const Surcharging&) = delete;
  Surcharging& operator=(const Surcharging&) = delete;

  // `others` has the scopes of the rules that it does not list. Null if nothing is broken.
  const BrokenSet::Broken* Draw(BrokenSet& others, Random& random);

 private:
  int64_t Rise(const BrokenSet::Broken& broken) const;
  void FadeIfDue();

  SearchState& state_;
  Surcharges& surcharges_;
  const double rise_;
  const int64_t half_life_;
  int64_t rises_ = 0;
  // How many times the usual rise each lecture gets while it is unplaced.
  IdVector<LectureId, double> bulk_;
  BrokenSet::Broken drawn_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_SURCHARGING_H_
