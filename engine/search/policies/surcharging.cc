#include "engine/search/policies/surcharging.h"

#include <algorithm>
#include <cmath>

#include "engine/cost/surcharge_amounts.h"
#include "engine/cost/surcharges.h"
#include "engine/solver_config.pb.h"

namespace slotmend {

bool Surcharging::Lists(const Constraint& rule) { return AgendaSurcharges::Serves(rule); }

Surcharging::Surcharging(const proto::Surcharging& config, SearchState& state)
    : state_(state),
      surcharges_(state.ledger().OpenSurcharges()),
      rise_(config.rise()),
      half_life_(config.half_life()) {
  // A lecture that takes many people's time must outweigh many small ones to get in.
  constexpr double kPower = 0.75;
  const Problem& problem = state.instance().problem();
  for (const LectureId id : problem.lectures.ids()) {
    const Class& entry = problem.ClassOf(id);
    const size_t people =
        std::max<size_t>(2, entry.attendees.size() + entry.co_teachers.size() + 1);
    const size_t tied = 1 + state.instance().domains().Ties(id).size();
    bulk_.Add(
        std::pow(0.5 * static_cast<double>(people * tied) * problem.lectures[id].length, kPower));
  }
}

const BrokenSet::Broken* Surcharging::Draw(BrokenSet& others, Random& random) {
  FadeIfDue();
  AgendaSurcharges& agendas = surcharges_.agendas;
  const auto count = [&](bool soft) { return others.count(soft) + agendas.broken_count(soft); };
  const bool soft = count(false) == 0;
  if (count(soft) == 0) return nullptr;
  if (random.Below(count(soft)) >= agendas.broken_count(soft)) {
    const BrokenSet::Broken* broken = others.Draw(
        soft ? Cost{.soft = 1} : Cost{.hard = 1, .firm = 1}, /*flat_soft=*/false, random);
    surcharges_.scopes.Raise(*broken->constraint, broken->scope, Rise(*broken));
    return broken;
  }
  const auto [constraint, scope, charge] = agendas.Draw(soft, random);
  drawn_.constraint = constraint;
  drawn_.scope = scope;
  drawn_.weight = constraint->Weight(scope);
  drawn_.culprits.clear();
  constraint->Blame(state_.timetable(), scope, drawn_.culprits);
  agendas.Raise(charge, Rise(drawn_));
  return &drawn_;
}

int64_t Surcharging::Rise(const BrokenSet::Broken& broken) const {
  Cost prices = state_.ledger().prices();
  double rise = rise_ * static_cast<double>(broken.weight) *
                static_cast<double>(prices[broken.constraint->strength()]);
  if (broken.culprits.size() == 1 && !state_.timetable()[broken.culprits[0]].placed())
    rise *= bulk_[broken.culprits[0]];
  return std::llround(std::min(std::ceil(rise), static_cast<double>(kMostSurcharge)));
}

void Surcharging::FadeIfDue() {
  constexpr int kFadesToHalve = 4;
  if (half_life_ == 0 || ++rises_ * kFadesToHalve < half_life_) return;
  rises_ = 0;
  const double share = std::exp2(-1.0 / kFadesToHalve);
  surcharges_.scopes.Fade(share);
  surcharges_.agendas.Fade(share);
}

}  // namespace slotmend
