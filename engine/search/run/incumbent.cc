#include "engine/search/run/incumbent.h"

#include <algorithm>

#include "engine/assessment.h"
#include "model/settled.h"

namespace slotmend {

void Incumbent::Offer(const Placements& placements, const Cost& cost, int worker) {
  const std::lock_guard lock(mutex_);
  if (best_ && cost >= best_->cost) return;
  if (best_ && worker != kNobody) Credit(worker, best_->cost, cost);
  holder_ = worker;
  stalled_ = false;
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
  if (cost.feasible() && !seconds_to_feasible_) {
    seconds_to_feasible_ = now;
    first_soft_cost_ = cost.soft;
  }
  if (cost.feasible() && options_.stop_when_feasible) Stop();
  ConfrontProofs();
}

void Incumbent::Credit(int worker, const Cost& before, const Cost& after) {
  Account& account = accounts_[worker];
  ++account.gains;
  account.effort.hard_gain += before.hard + before.firm - after.hard - after.firm;
  if (before.feasible()) account.effort.soft_gain += before.soft - after.soft;
}

int64_t Incumbent::GainsOf(int worker) const {
  const std::lock_guard lock(mutex_);
  return accounts_[worker].gains;
}

void Incumbent::BookTime(int worker, double seconds) {
  const std::lock_guard lock(mutex_);
  accounts_[worker].effort.seconds += seconds;
}

std::vector<WorkerEffort> Incumbent::efforts() const {
  const std::lock_guard lock(mutex_);
  std::vector<WorkerEffort> efforts;
  efforts.reserve(accounts_.size());
  for (const Account& account : accounts_) efforts.push_back(account.effort);
  return efforts;
}

void Incumbent::SetStalled(bool stalled) {
  stalled_ = stalled;
  if (stalled && options_.stop_when_stalled) Stop();
}

void Incumbent::Fail(const absl::Status& fault) {
  const std::lock_guard lock(mutex_);
  status_.Update(fault);
  Stop();
}

absl::Status Incumbent::status() const {
  const std::lock_guard lock(mutex_);
  return status_;
}

Cost Incumbent::cost() const {
  const std::lock_guard lock(mutex_);
  return best_ ? best_->cost : Cost();
}

void Incumbent::ConfrontProofs() {
  if (!best_) return;
  if (proven_.IsContradictedBy(best_->cost))
    proven_.Confront(Recount(instance_, Settled(instance_.problem(), best_->placements)));
  if (best_->cost.feasible() && best_->cost.soft <= proven_.bound()) Stop();
}

void Incumbent::RaiseBound(int64_t bound, int worker) {
  const std::lock_guard lock(mutex_);
  const int64_t before = proven_.bound();
  proven_.RaiseBound(bound);
  if (worker != kNobody) accounts_[worker].effort.bound_gain += proven_.bound() - before;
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
