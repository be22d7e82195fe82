#include "engine/search/policies/acceptance.h"

#include <algorithm>
#include <cmath>

#include "engine/search/policies/level_policies.h"
#include "engine/search/policies/reheating.h"
#include "engine/solver_config.pb.h"

namespace slotmend {
namespace {

class ImprovingOnly final : public Acceptance {
 public:
  std::optional<Gate> Next(const PhaseProgress& /*progress*/) override { return Gate(-1, 0); }
};

// A temperature, or a threshold, that falls geometrically.
class Cooling final : public Acceptance {
 public:
  enum class Of { kTemperature, kThreshold };

  Cooling(Of what, const proto::Annealing& config, const CostScale& scale)
      : what_(what),
        end_(config.end_temperature() > 0 ? config.end_temperature()
                                          : config.end_factor() * scale.smallest),
        start_(config.start_temperature() > 0
                   ? config.start_temperature()
                   : std::max(end_, config.start_factor() *
                                        (config.from_smallest() ? scale.smallest : scale.typical))),
        knee_(std::min(start_, std::max(end_, scale.frozen_below))),
        cycle_(config.cycle_iterations()) {
    if (config.fluid_range() > 0 && scale.frozen_below > 0) {
      start_ = std::min(start_, std::max(config.fluid_range() * knee_, scale.heaviest));
    }
    // The frozen range never gets more time than it would have had anyway.
    const double usual_share = start_ > end_ ? std::log(knee_ / end_) / std::log(start_ / end_) : 0;
    frozen_share_ =
        config.frozen_share() > 0 ? std::min(config.frozen_share(), usual_share) : usual_share;
    if (frozen_share_ == 0 || knee_ == start_) {
      knee_ = end_;
      frozen_share_ = 0;
    }
  }

  std::optional<Gate> Next(const PhaseProgress& progress) override {
    return what_ == Of::kThreshold ? Gate(At(progress), 0) : Gate(0, At(progress));
  }

 private:
  double At(const PhaseProgress& progress) const {
    const double fraction = cycle_ == 0 ? progress.fraction
                                        : static_cast<double>(progress.iterations % cycle_) /
                                              static_cast<double>(cycle_);
    const double fluid_share = 1 - frozen_share_;
    if (fraction <= fluid_share) return start_ * std::pow(knee_ / start_, fraction / fluid_share);
    return knee_ * std::pow(end_ / knee_, (fraction - fluid_share) / frozen_share_);
  }

  Of what_;
  double end_;
  double start_;
  double knee_;
  double frozen_share_;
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

void CoolingTrace::Note(double temperature, int64_t cost) {
  if (lows_.empty() || cost < lows_.back().second) lows_.emplace_back(temperature, cost);
}

double CoolingTrace::FrozenBelow() const {
  constexpr double kClose = 1.08;
  // A longer run stays fluid a little further down.
  constexpr double kMargin = 0.8;
  for (const auto& [temperature, cost] : lows_) {
    if (static_cast<double>(cost) <= kClose * static_cast<double>(lows_.back().second)) {
      return kMargin * temperature;
    }
  }
  return 0;
}

bool ReadsMoveSizes(const proto::Phase& phase) {
  const proto::Annealing& cooling = phase.has_threshold() ? phase.threshold() : phase.annealing();
  return cooling.start_factor() > 0 || cooling.end_factor() > 0;
}

std::unique_ptr<Acceptance> MakeAcceptance(const proto::Phase& phase, const CostScale& scale) {
  switch (phase.acceptance_case()) {
    case proto::Phase::kAnnealing:
      return std::make_unique<Cooling>(Cooling::Of::kTemperature, phase.annealing(), scale);
    case proto::Phase::kThreshold:
      return std::make_unique<Cooling>(Cooling::Of::kThreshold, phase.threshold(), scale);
    case proto::Phase::kReheating:
      return std::make_unique<Reheating>(phase.reheating(), scale);
    case proto::Phase::kHillClimbing:
      return MakeHillClimbing(phase.hill_climbing());
    case proto::Phase::kDeluge:
      return MakeDeluge(phase.deluge());
    case proto::Phase::kOscillatingDeluge:
      return MakeOscillatingDeluge(phase.oscillating_deluge());
    case proto::Phase::ACCEPTANCE_NOT_SET:
      break;
  }
  return std::make_unique<ImprovingOnly>();
}

}  // namespace slotmend
