// Which moves a phase accepts. A policy sets a gate every thousand or so iterations, so that the
// loop can draw each move's limit before costing it, with no call.
#ifndef SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_
#define SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_

#include <array>
#include <cstdint>
#include <memory>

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
};

struct PhaseProgress {
  double fraction = 0;
  int64_t iterations = 0;
};

class Acceptance {
 public:
  virtual ~Acceptance() = default;
  virtual Gate Next(const PhaseProgress& progress) = 0;
};

std::unique_ptr<Acceptance> MakeAcceptance(const proto::Phase& phase, const CostScale& scale);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_ACCEPTANCE_H_
