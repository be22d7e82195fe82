#include "engine/search/acceptance.h"

#include <algorithm>
#include <cmath>

#include "engine/solver_config.pb.h"

namespace slotmend {
namespace {

class ImprovingOnly final : public Acceptance {
 public:
  Gate Next(const PhaseProgress& /*progress*/) override { return {-1, 0}; }
};

class Annealing final : public Acceptance {
 public:
  Annealing(const proto::Annealing& config, const CostScale& scale)
      : end_(config.end_temperature() > 0 ? config.end_temperature()
                                          : config.end_factor() * scale.smallest),
        start_(config.start_temperature() > 0
                   ? config.start_temperature()
                   : std::max(end_, config.start_factor() * scale.typical)),
        cycle_(config.cycle_iterations()) {}

  Gate Next(const PhaseProgress& progress) override {
    const double fraction = cycle_ == 0 ? progress.fraction
                                        : static_cast<double>(progress.iterations % cycle_) /
                                              static_cast<double>(cycle_);
    return {0, start_ * std::pow(end_ / start_, fraction)};
  }

 private:
  double end_;
  double start_;
  int64_t cycle_;
};

}  // namespace

const std::array<float, Gate::kBins> Gate::kVariates = [] {
  std::array<float, kBins> variates{static_cast<float>(std::log(kBins))};
  for (int bin = 1; bin < kBins; ++bin) {
    variates[bin] = static_cast<float>(-std::log((bin + 0.5) / kBins));
  }
  return variates;
}();

std::unique_ptr<Acceptance> MakeAcceptance(const proto::Phase& phase, const CostScale& scale) {
  if (phase.has_annealing()) return std::make_unique<Annealing>(phase.annealing(), scale);
  return std::make_unique<ImprovingOnly>();
}

}  // namespace slotmend
