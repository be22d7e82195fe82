#include "engine/mend/proofs.h"

#include <algorithm>

#include "engine/domains/certainties.h"

namespace slotmend {
namespace {

// Whether a formula with every room for every period is quick to build.
bool RoomsAreFew(const Instance& instance) {
  constexpr int64_t kMostChoices = 400'000;
  const Certainties& certain = instance.certainties();
  int64_t choices = 0;
  for (const LectureId id : instance.problem().lectures.ids())
    choices += std::ssize(certain.Starts(id)) * std::ssize(certain.Rooms(id));
  return choices <= kMostChoices;
}

}  // namespace

MendProofs::GoalProof::GoalProof(const Mending& mending, const Goal::Terms& terms)
    : goal(mending.published, terms),
      minimiser(goal.instance(),
                {.premises = PremisesOf(mending.instance),
                 .detail = terms.ignores_rooms ? Detail::kPeriods : Detail::kEverything},
                mending.patched, mending.options.search.seed, mending.whole) {}

MendProofs::MendProofs(Mending& mending)
    : mending_(mending), rooms_are_few_(RoomsAreFew(mending.instance)) {}

bool MendProofs::HasFewest() const {
  return count_proof_is_done_ || mending_.best().moved <= mending_.proven.bound();
}

void MendProofs::ProveCount(double slice) {
  if (count_proof_is_done_ || (mending_.standings.is_feasible() && HasFewest()) ||
      mending_.standings.is_within_limit())
    return;
  // A large formula takes seconds to build, and its bound stays far below a long chain.
  constexpr int kMostProvable = 25;
  if (!count_proof_ && !rooms_are_few_ && mending_.best().moved > kMostProvable &&
      mending_.budget.spent() < 0.6 * mending_.budget.whole())
    return;
  if (!count_proof_)
    count_proof_.emplace(mending_, Goal::Terms{.lesson = 1, .ignores_rooms = !rooms_are_few_});
  Minimiser& minimiser = count_proof_->minimiser;
  if (mending_.standings.is_feasible()) minimiser.LowerLimit(mending_.best().moved - 1);
  const Stop stop = mending_.budget.Slice(slice);
  minimiser.Run([&](int64_t work) {
    return stop(work) ||
           (mending_.standings.is_feasible() && minimiser.bound() >= mending_.best().moved);
  });
  mending_.proven.RaiseBound(minimiser.bound());
  if (minimiser.is_infeasible()) mending_.proven.CallInfeasible();
  count_proof_is_done_ = minimiser.is_done();
  VLOG(1) << mending_.budget.seconds() << " s: at least " << mending_.proven.bound()
          << " must move";
  if (const std::optional<Timetable> found = minimiser.TakeTimetable()) {
    rooms_are_few_ ? void(mending_.Offer(*found, "the proof")) : FitRooms(*found, 4 * slice);
    if (mending_.standings.is_feasible()) mending_.TakeBack(slice);
  }
  mending_.proven.Confront(
      {mending_.best().cost.hard, mending_.best().cost.firm, mending_.best().moved});
}

void MendProofs::FitRooms(const Timetable& periods, double slice) {
  const Neighbourhood same_periods = {
      periods, IdVector<LectureId, Freedom>(periods.placements().size(), Freedom::kRoom)};
  Minimiser rooms(mending_.nearest.instance(),
                  {.premises = SearchPremisesOf(mending_.instance), .neighbourhood = &same_periods},
                  mending_.patched, mending_.options.search.seed, mending_.whole);
  rooms.Run(mending_.budget.Slice(slice));
  if (const std::optional<Timetable> found = rooms.TakeTimetable())
    mending_.Offer(*found, "the proof");
}

// Where only periods can change, the fewest lessons are the nearest timetable too.
bool MendProofs::ProveDistance(double slice) {
  const auto has_more = [this](const Series& series) {
    return mending_.published.CanDiffer(Measure::kRooms, series) ||
           mending_.published.CanDiffer(Measure::kTeachers, series);
  };
  const int64_t each =
      std::ranges::any_of(mending_.published.series(), has_more) ? 1 : kWorthOfAPeriod;
  if (mending_.best().distance <= each * mending_.proven.bound()) return true;
  if (!rooms_are_few_) return false;
  if (!distance_proof_) distance_proof_.emplace(mending_, Goal::Terms{.distance = 1});
  return Minimise(*distance_proof_, slice);
}

// Whether the best timetable is the goal's optimum.
bool MendProofs::Minimise(GoalProof& proof, double slice) {
  const Stop stop = mending_.budget.Slice(slice);
  int64_t cost = Recount(proof.goal.instance(), mending_.best().timetable).soft;
  proof.minimiser.Run([&](int64_t work) { return stop(work) || proof.minimiser.bound() >= cost; });
  if (const std::optional<Timetable> found = proof.minimiser.TakeTimetable())
    mending_.Offer(*found, "the proof");
  cost = Recount(proof.goal.instance(), mending_.best().timetable).soft;
  return proof.minimiser.bound() >= cost;
}

bool MendProofs::ProveLast(const Goal::Terms& terms, double slice) {
  constexpr int kMostLectures = 300;
  if (!rooms_are_few_ || mending_.instance.problem().lectures.size() > kMostLectures ||
      mending_.IsOver())
    return false;
  if (!last_proof_) last_proof_.emplace(mending_, terms);
  return Minimise(*last_proof_, slice);
}

}  // namespace slotmend
