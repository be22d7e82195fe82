// Which moves a phase accepts. A policy sets a gate every thousand or so iterations, so that the
// loop can draw each move's limit before costing it, with no call.
#ifndef SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_
#define SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_

#include <array>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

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

  int64_t DrawLimit(Random& random) const {
    double variate = 0;
    uint64_t bin = 0;
    // The tail beyond the table is the whole distribution again.
    while ((bin = random.Bits() % kBins) == 0) variate += kVariates[0];
    return static_cast<int64_t>(allowance_ + temperature_ * (variate + kVariates[bin]));
  }
  double temperature() const { return temperature_; }

 private:
  static constexpr int kBins = 1024;
  static const std::array<float, kBins> kVariates;

  double allowance_;
  double temperature_;
};

// How much a move changes the priced cost of this problem.
struct CostScale {
  double smallest = 1;
  double typical = 1;
  // Below this temperature, a trial gained little more; 0 if that is not known.
  double frozen_below = 0;
  // The weight of the heaviest soft rule.
  double heaviest = 0;
};

struct PhaseProgress {
  double fraction = 0;
  int64_t iterations = 0;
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
  virtual Gate Next(const PhaseProgress& progress) = 0;
};

std::unique_ptr<Acceptance> MakeAcceptance(const proto::Phase& phase, const CostScale& scale);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_
