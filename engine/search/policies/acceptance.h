// Which moves a phase accepts. A policy sets a gate every thousand or so iterations, so that the
// loop can draw each move's limit before costing it, with no call.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_ACCEPTANCE_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_ACCEPTANCE_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "engine/cost/ledger.h"
#include "model/random.h"

namespace slotmend {
namespace proto {
class Phase;
}  // namespace proto

// A move is accepted if it raises the priced cost by at most `allowance` plus `temperature` times
// an exponential variate.
class Gate {
 public:
  Gate(double allowance, double temperature) : allowance_(allowance), temperature_(temperature) {}

  // Its allowance is what is left between the cost and a level, as Follow() last found it.
  static Gate UpTo(double level) {
    Gate gate(0, 0);
    gate.level_ = level;
    return gate;
  }
  const std::optional<double>& level() const { return level_; }
  void Follow(int64_t cost) {
    constexpr double kMostAllowance = Ledger::kStrictPrice / 2.0;
    allowance_ = std::clamp(level_.value_or(0) - static_cast<double>(cost), 0.0, kMostAllowance);
  }

  int64_t DrawLimit(Random& random) const {
    double variate = 0;
    uint64_t bin = 0;
    // The tail beyond the table is the whole distribution again.
    while ((bin = random.Bits() % kBins) == 0) variate += kVariates[0];
    return static_cast<int64_t>(allowance_ + temperature_ * (variate + kVariates[bin]));
  }
  double allowance() const { return allowance_; }
  double temperature() const { return temperature_; }

 private:
  static constexpr int kBins = 1024;
  static const std::array<float, kBins> kVariates;

  double allowance_;
  double temperature_;
  std::optional<double> level_;
};

// How much a move changes the priced cost of this problem.
struct CostScale {
  double smallest = 1;
  double typical = 1;
  // Below this temperature, a trial gained little more; 0 if that is not known.
  double frozen_below = 0;
  // The weight of the heaviest soft rule.
  double heaviest = 0;
  // The starts times the rooms that are open to each lecture, summed.
  double placements = 0;
};

struct PhaseProgress {
  double fraction = 0;
  int64_t iterations = 0;
  // Of Ledger::Tradable(): what it is now, and the lowest that is known at the present prices.
  int64_t cost = 0;
  int64_t lowest = 0;
  // Rises with each new best timetable.
  int64_t improvements = 0;
};

// Watches a phase cool, to tell a later one where time is wasted.
class CoolingTrace {
 public:
  void Note(double temperature, int64_t cost);
  // The temperature at which the cost first came close to where it ended; 0 if nothing was noted.
  double FrozenBelow() const;

 private:
  // Each is lower than the one before.
  std::vector<std::pair<double, int64_t>> lows_;
};

class Acceptance {
 public:
  virtual ~Acceptance() = default;
  // Called each time that its phase begins; in a cycle, a policy lives from one round to the next.
  virtual void Begin(const PhaseProgress& /*progress*/) {}
  // None ends the phase.
  virtual std::optional<Gate> Next(const PhaseProgress& progress) = 0;
};

// Whether the policy derives anything from the sizes of moves.
bool ReadsMoveSizes(const proto::Phase& phase);
std::unique_ptr<Acceptance> MakeAcceptance(const proto::Phase& phase, const CostScale& scale);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_ACCEPTANCE_H_
