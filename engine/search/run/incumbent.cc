#include "engine/search/run/incumbent.h"

#include <algorithm>

#include "engine/assessment.h"
#include "model/settled.h"

namespace slotmend {

void Incumbent::Offer(const Placements& placements, const Cost& cost) {
  const std::lock_guard lock(mutex_);
  if (best_ && cost >= best_->cost) return;
  if (!best_) best_.emplace();
  best_->placements = placements;
  best_->cost = cost;

  const double now = seconds();
  // Points are 2% of the time so far apart, but the first feasible one and the last always stay.
  const size_t size = history_.size();
  if (size >= 2 && history_[size - 1].seconds < history_[size - 2].seconds * 1.02 + 0.002 &&
      history_[size - 1].cost.feasible() == history_[size - 2].cost.feasible()) {
    history_.pop_back();
  }
  history_.push_back({now, cost});
  if (cost.feasible() && !seconds_to_feasible_) seconds_to_feasible_ = now;
  if (cost.feasible() && options_.stop_when_feasible) Stop();
  ConfrontProofs();
}

void Incumbent::ConfrontProofs() {
  if (!best_) return;
  if (proven_.IsContradictedBy(best_->cost))
    proven_.Confront(Recount(instance_, Settled(instance_.problem(), best_->placements)));
  if (best_->cost.feasible() && best_->cost.soft <= proven_.bound()) Stop();
}

void Incumbent::RaiseBound(int64_t bound) {
  const std::lock_guard lock(mutex_);
  proven_.RaiseBound(bound);
  ConfrontProofs();
}

void Incumbent::CallInfeasible() {
  const std::lock_guard lock(mutex_);
  proven_.CallInfeasible();
  ConfrontProofs();
}

Proven Incumbent::proven() const {
  const std::lock_guard lock(mutex_);
  return proven_;
}

void Incumbent::Remark(const std::string& text) {
  const std::lock_guard lock(mutex_);
  if (std::ranges::count(remarks_, text) == 0) remarks_.push_back(text);
}

std::vector<std::string> Incumbent::remarks() const {
  const std::lock_guard lock(mutex_);
  return remarks_;
}

std::optional<Incumbent::Best> Incumbent::best() const {
  const std::lock_guard lock(mutex_);
  return best_;
}

std::optional<Incumbent::Best> Incumbent::BetterThan(const Cost& cost) const {
  const std::lock_guard lock(mutex_);
  return best_ && best_->cost < cost ? best_ : std::nullopt;
}

std::optional<Improvement> Incumbent::latest() const {
  const std::lock_guard lock(mutex_);
  return history_.empty() ? std::nullopt : std::optional(history_.back());
}

std::vector<Improvement> Incumbent::history() const {
  const std::lock_guard lock(mutex_);
  return history_;
}

std::optional<double> Incumbent::seconds_to_feasible() const {
  const std::lock_guard lock(mutex_);
  return seconds_to_feasible_;
}

}  // namespace slotmend
