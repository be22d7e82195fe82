// Annealing that is paced by the size of the problem, and warms up again once it has frozen.
#ifndef SLOTMEND_ENGINE_SEARCH_POLICIES_REHEATING_H_
#define SLOTMEND_ENGINE_SEARCH_POLICIES_REHEATING_H_

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "engine/search/policies/acceptance.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

class Reheating final : public Acceptance {
 public:
  Reheating(const proto::Reheating& config, const CostScale& scale)
      : config_(config),
        step_(std::max(kShortestStep, config.step_factor() * scale.placements)),
        temperature_(config.start_temperature()) {}

  void Begin(const PhaseProgress& progress) override {
    heated_at_ = gained_at_ = progress.iterations;
    lowest_ = std::numeric_limits<int64_t>::max();
  }

  std::optional<Gate> Next(const PhaseProgress& progress) override {
    const auto steps_since = [&](int64_t iteration) {
      return std::floor(static_cast<double>(progress.iterations - iteration) / step_);
    };
    const double steps = steps_since(heated_at_);
    // The first step only melts the timetable that it was handed.
    if (steps >= 1 && progress.cost < lowest_) {
      lowest_ = progress.cost;
      gained_at_ = progress.iterations;
    }
    if (steps_since(gained_at_) < config_.idle_steps()) return Gate(0, After(steps));
    temperature_ = std::clamp(After(steps - config_.reheat_steps()), kColdest, kHottest);
    if (config_.ends_at_reheat()) return std::nullopt;
    Begin(progress);
    return Gate(0, temperature_);
  }

 private:
  // A policy is asked only about this often.
  static constexpr double kShortestStep = 1000;
  static constexpr double kColdest = 1e-3;
  static constexpr double kHottest = 1e7;

  double After(double steps) const {
    return temperature_ * std::pow(config_.cooling_rate(), steps);
  }

  const proto::Reheating config_;
  const double step_;
  // At the last heating.
  double temperature_;
  int64_t heated_at_ = 0;
  int64_t gained_at_ = 0;
  int64_t lowest_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_POLICIES_REHEATING_H_
