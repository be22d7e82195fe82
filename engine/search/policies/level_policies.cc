#include "engine/search/policies/level_policies.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "glog/logging.h"

namespace slotmend {
namespace {

class HillClimbing final : public Acceptance {
 public:
  explicit HillClimbing(int64_t idle_iterations) : patience_(idle_iterations) {}

  void Begin(const PhaseProgress& progress) override { last_ = fell_ = progress; }

  std::optional<Gate> Next(const PhaseProgress& progress) override {
    if (progress.cost < last_.cost || progress.improvements != last_.improvements) fell_ = progress;
    last_ = progress;
    if (patience_ != 0 && progress.iterations - fell_.iterations >= patience_) return std::nullopt;
    return Gate(0, 0);
  }

 private:
  const int64_t patience_;
  PhaseProgress last_;
  PhaseProgress fell_;
};

class Deluge final : public Acceptance {
 public:
  explicit Deluge(const proto::Deluge& config)
      : config_(config), climb_(config.climb_idle_iterations()) {}

  void Begin(const PhaseProgress& progress) override {
    first_level_ = static_cast<double>(progress.cost);
    climb_.Begin(progress);
    wanted_.reset();
    if (config_.has_wanted_cost()) Aim(static_cast<double>(config_.wanted_cost()), progress);
  }

  std::optional<Gate> Next(const PhaseProgress& progress) override {
    constexpr double kLongestClimb = 0.1;
    if (!wanted_) {
      const std::optional<Gate> climbing = climb_.Next(progress);
      if (climbing && progress.fraction < kLongestClimb) return climbing;
      Aim(config_.share_of_climb() * static_cast<double>(progress.cost), progress);
    }
    const double level =
        std::lerp(first_level_, *wanted_, (progress.fraction - began_) / (1 - began_));
    if (progress.cost < last_cost_ || static_cast<double>(progress.cost) <= level) {
      kept_up_ = progress.fraction;
    }
    last_cost_ = progress.cost;
    if (config_.patience() > 0 && progress.fraction - kept_up_ > config_.patience()) {
      return std::nullopt;
    }
    return Gate::UpTo(level);
  }

 private:
  void Aim(double wanted, const PhaseProgress& progress) {
    wanted_ = std::min(wanted, first_level_);
    began_ = kept_up_ = progress.fraction;
    last_cost_ = progress.cost;
    VLOG(1) << "the level will fall from " << first_level_ << " to " << *wanted_;
  }

  const proto::Deluge config_;
  HillClimbing climb_;
  double first_level_ = 0;
  std::optional<double> wanted_;
  // Fractions of the phase: when the level began to fall, and when the cost last followed it.
  double began_ = 0;
  double kept_up_ = 0;
  int64_t last_cost_ = 0;
};

class OscillatingDeluge final : public Acceptance {
 public:
  explicit OscillatingDeluge(const proto::OscillatingDeluge& config) : config_(config) {}

  void Begin(const PhaseProgress& progress) override {
    NarrowIfImproved(progress);
    Raise(progress);
  }

  std::optional<Gate> Next(const PhaseProgress& progress) override {
    NarrowIfImproved(progress);
    const double level =
        top_ * std::pow(1 - config_.fall(), static_cast<double>(progress.iterations - raised_at_));
    if (level >= Limit(config_.lower(), progress)) return Gate::UpTo(level);
    ++width_;
    if (config_.ends_at_lower()) return std::nullopt;
    Raise(progress);
    return Gate::UpTo(top_);
  }

 private:
  // Limits around a cost of 0 would never be reached.
  double Limit(double factor, const PhaseProgress& progress) const {
    return std::pow(factor, width_) * static_cast<double>(std::max<int64_t>(1, progress.lowest));
  }
  void NarrowIfImproved(const PhaseProgress& progress) {
    if (std::exchange(improvements_, progress.improvements) != progress.improvements) width_ = 1;
  }
  void Raise(const PhaseProgress& progress) {
    constexpr double kHighest = 1e18;
    top_ = std::min(kHighest, Limit(config_.upper(), progress));
    raised_at_ = progress.iterations;
  }

  const proto::OscillatingDeluge config_;
  int width_ = 1;
  int64_t improvements_ = 0;
  double top_ = 0;
  int64_t raised_at_ = 0;
};

}  // namespace

std::unique_ptr<Acceptance> MakeHillClimbing(const proto::HillClimbing& config) {
  return std::make_unique<HillClimbing>(config.idle_iterations());
}

std::unique_ptr<Acceptance> MakeDeluge(const proto::Deluge& config) {
  return std::make_unique<Deluge>(config);
}

std::unique_ptr<Acceptance> MakeOscillatingDeluge(const proto::OscillatingDeluge& config) {
  return std::make_unique<OscillatingDeluge>(config);
}

}  // namespace slotmend
