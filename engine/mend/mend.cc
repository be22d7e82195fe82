// A few workers take turns on one best timetable, in slices that double. docs/mending.md has them.
#include "engine/mend/mend.h"

#include "engine/mend/numbering.h"
#include "engine/mend/proofs.h"
#include "engine/mend/regions.h"
#include "engine/mend/walk_back.h"
#include "engine/search/run/methods.h"
#include "engine/search/run/search.h"

namespace slotmend {
namespace {

// In seconds. A search takes the longer to get going, the larger the problem is.
double FirstSlice(const Problem& problem, const Budget& budget) {
  constexpr double kLeastSlices = 50;
  return std::min(std::max(0.04, 6e-5 * problem.lectures.size()), budget.whole() / kLeastSlices);
}

struct Methods {
  proto::SolverConfig eject;
  proto::SolverConfig press;
  proto::SolverConfig place;
  proto::SolverConfig trade;
};

struct Repairer {
  static constexpr int64_t kNever = std::numeric_limits<int64_t>::max();

  proto::SolverConfig method;
  // Of the nearest feasible timetable that it has found from the old one.
  int64_t distance = kNever;
};

// Surcharges that fade more slowly stray further, but get through where others do not.
void RememberLonger(proto::SolverConfig& method) {
  constexpr int64_t kLongestHalfLife = 100'000;
  for (proto::Phase& phase : *method.mutable_phases()) {
    const int64_t half_life = phase.weights().surcharging().half_life();
    if (half_life != 0 && half_life < kLongestHalfLife)
      phase.mutable_weights()->mutable_surcharging()->set_half_life(2 * half_life);
  }
}

class Mender {
 public:
  Mender(const Instance& instance, const std::vector<OldLesson>& old, const MendOptions& options,
         Methods methods)
      : mending_(instance, old, options),
        proofs_(mending_),
        methods_(std::move(methods)),
        regions_(mending_.published, options.search.seed),
        first_slice_(FirstSlice(instance.problem(), mending_.budget)),
        random_(options.search.seed) {}

  absl::StatusOr<MendResult> Run() && {
    if (!NeedsNothing()) {
      for (double slice = first_slice_; !mending_.IsOver(); slice *= 2) Round(slice);
    }
    if (!mending_.status.ok()) return mending_.status;
    return mending_.Result();
  }

 private:
  const Standings::Entry& best() const { return mending_.best(); }

  bool NeedsNothing() const {
    const auto has_choice = [](const Series& series) {
      return series.spare() != 0 && !series.lectures.empty();
    };
    return mending_.standings.is_feasible() && best().moved == 0 && !mending_.options.most_moves &&
           std::ranges::none_of(mending_.published.series(), has_choice) &&
           (!mending_.options.completes ||
            std::ranges::all_of(mending_.patched.placements(), &Placement::placed));
  }

  void Round(double slice) {
    if (!mending_.standings.is_feasible()) FindAny(slice);
    if (!mending_.IsOver() && (mending_.standings.is_feasible() || slice > first_slice_))
      proofs_.ProveCount(ProofShare() * slice);
    if (!mending_.standings.is_feasible() || mending_.IsOver()) return;
    if (!mending_.standings.is_within_limit()) MoveFewer(slice);
    if (mending_.IsOver()) return;
    if (mending_.standings.is_within_limit()) {
      Trade(slice);
    } else if (!mending_.options.most_moves) {
      Polish(is_nearest_ ? 2 * slice : slice / 8);
    }
  }

  // Searches that spare what has not moved; then the full solver, from the old timetable and from
  // nothing. Where the former fail, the latter gets ever more of the time.
  void FindAny(double slice) {
    const double near = 2 * std::min(slice, 16 * first_slice_);
    for (Repairer& repairer : repairers_) {
      if (!mending_.standings.is_feasible()) Repair(repairer, mending_.patched, near);
    }
    if (!mending_.standings.is_feasible() && slice > 2 * first_slice_)
      Search(mending_.instance, methods_.place, &mending_.patched, 2 * slice, "placing");
    if (!mending_.standings.is_feasible() && slice > 4 * first_slice_)
      Search(mending_.instance, methods_.place, nullptr, 4 * slice, "placing anew");
    if (mending_.standings.is_feasible()) mending_.TakeBack(4 * slice);
  }

  void Repair(Repairer& repairer, const Timetable& start, double slice) {
    const std::optional<Timetable> found = Search(mending_.nearest.instance(), repairer.method,
                                                  &start, slice, repairer.method.name().c_str());
    if (&start != &mending_.patched) return;
    if (found) repairer.distance = std::min(repairer.distance, mending_.published.Distance(*found));
    if (repairer.distance == Repairer::kNever) RememberLonger(repairer.method);
  }

  // The search that has come nearer from the old timetable gets more time, and also mends single
  // chains of the best one anew.
  void MoveFewer(double slice) {
    if (!is_nearest_ && proofs_.HasFewest()) is_nearest_ = proofs_.ProveDistance(2 * slice);
    if (is_nearest_ || mending_.IsOver()) return;
    std::ranges::stable_sort(repairers_, {}, &Repairer::distance);
    Repair(repairers_[0], mending_.patched, slice);
    Repair(repairers_[1], mending_.patched, slice / 2);
    mending_.TakeBack(slice);
    for (const double end = mending_.budget.spent() + 2 * slice;
         mending_.budget.spent() < end && !mending_.IsOver();) {
      Repair(repairers_[random_.Chance(0.25) ? 1 : 0],
             WithAChainPutBack(mending_.published, best().timetable, random_, mending_.whole),
             std::min(slice, 2 * first_slice_));
    }
    const size_t gains = mending_.standings.history().size();
    SearchRegions(mending_.nearest.instance(), region_share_ * slice);
    region_share_ = mending_.standings.history().size() > gains ? 1.5 : 0.5;
  }

  // Until the end of the slice, or for any feasible timetable if there is none yet. Returns one.
  std::optional<Timetable> Search(const Instance& goal, const proto::SolverConfig& method,
                                  const Timetable* start, double slice, const char* name) {
    if (mending_.IsOver()) return std::nullopt;
    SolveOptions own = mending_.budget.Search(slice);
    const std::optional<Timetable> numbered =
        start == nullptr ? std::nullopt
                         : std::optional(NumberedForSearch(mending_.instance, *start));
    own.start = numbered ? &*numbered : nullptr;
    own.stop_when_stalled = false;
    own.stop_when_feasible = !mending_.standings.is_feasible();
    own.on_progress = [this](const Progress& /*progress*/) { mending_.TellProgress(); };
    absl::StatusOr<SolveResult> result = RunSearch(goal, method, own);
    mending_.status.Update(result.status());
    if (!result.ok()) return std::nullopt;
    mending_.moves_evaluated += result->moves_evaluated;
    // What has strayed far is of use only if it is feasible.
    if (result->cost.feasible() || &method != &methods_.place)
      mending_.Offer(result->timetable, name);
    return result->cost.feasible() ? std::optional(std::move(result->timetable)) : std::nullopt;
  }

  void SearchRegions(const Instance& goal, double slice) {
    const Stop stop = mending_.budget.Slice(slice);
    while (!stop(1) && !mending_.IsOver()) {
      if (const std::optional<Timetable> found =
              regions_.Step(goal, best().timetable, mending_.whole))
        mending_.Offer(*found, "a region");
    }
  }

  // The closer the bound, the likelier is a proof.
  double ProofShare() const {
    constexpr int kInReach = 4;
    if (!mending_.standings.is_feasible() || best().moved - mending_.proven.bound() > kInReach)
      return 1;
    // The searches have had their chance.
    return 3 * mending_.standings.gained_at() < mending_.budget.spent() ? 18 : 6;
  }

  // No saving in soft cost pays for a lesson more, and no lessons for a longer distance.
  Goal::Terms InOrder() const {
    const int64_t lesson = best().cost.soft + 1;
    return {.keeps_soft_rules = true, .distance = lesson * (best().moved + 1), .lesson = lesson};
  }

  void Polish(double slice) {
    const size_t gains = mending_.standings.history().size();
    SearchRegions(Goal(mending_.published, InOrder()).instance(), slice);
    if (!is_nearest_ && best().distance != 0) return;
    mending_.is_settled = best().cost.soft == 0 && best().moved <= mending_.proven.bound();
    if (!mending_.is_settled) mending_.is_settled = proofs_.ProveLast(InOrder(), slice);
    // The moves are proven, so a long slice that gains nothing ends the run.
    mending_.is_settled |= slice > 1 && mending_.standings.history().size() == gains;
  }

  // Buys soft cost with moves, at a price for each that falls from round to round.
  void Trade(double slice) {
    if (price_ == 0) price_ = 1 + HeaviestSoftWeight();
    for (const double end = mending_.budget.spent() + 4 * slice;
         mending_.budget.spent() < end && !mending_.IsOver();) {
      price_ = price_ > 1 ? price_ * 2 / 3 : 1 + HeaviestSoftWeight() / 2;
      const Goal goal(mending_.published, {.keeps_soft_rules = true,
                                           .lesson = price_ - 1,
                                           .most_moves = mending_.options.most_moves});
      const Timetable start = best().timetable;
      Search(goal.instance(), methods_.trade, &start, slice, "trading");
      mending_.TakeBack(slice);
    }
    mending_.is_settled = proofs_.ProveLast(
        {.keeps_soft_rules = true, .most_moves = mending_.options.most_moves}, slice);
    mending_.is_settled |= best().cost.soft == 0;
    mending_.TakeBack(slice);
  }

  int64_t HeaviestSoftWeight() const {
    int64_t heaviest = 0;
    for (const auto& rule : mending_.instance.constraints()) {
      for (const ScopeId scope : rule->scopes())
        heaviest =
            std::max(heaviest, rule->strength() == Strength::kSoft ? rule->Weight(scope) : 0);
    }
    return heaviest;
  }

  Mending mending_;
  MendProofs proofs_;
  const Methods methods_;
  RegionSearch regions_;
  const double first_slice_;
  Random random_;
  std::array<Repairer, 2> repairers_ = {{{methods_.eject}, {methods_.press}}};
  double region_share_ = 1;
  bool is_nearest_ = false;
  int64_t price_ = 0;
};

absl::Status CheckLessons(const Problem& problem, const std::vector<OldLesson>& old) {
  for (const OldLesson& lesson : old) {
    if (!problem.classes.ids().contains(lesson.class_id) || lesson.length < 1 ||
        lesson.period.value() >= problem.periods.size() ||
        lesson.room.value() >= problem.rooms.size() ||
        lesson.teacher.value() >= problem.teachers.size())
      return absl::InvalidArgumentError("an old lesson is of another problem");
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<MendResult> Mend(const Instance& instance, const std::vector<OldLesson>& old,
                                const MendOptions& options) {
  const absl::StatusOr<proto::SolverConfig> repair =
      options.method != nullptr ? *options.method : BuiltInMethod("mend");
  const absl::StatusOr<proto::SolverConfig> press = BuiltInMethod("press");
  const absl::StatusOr<proto::SolverConfig> place = BuiltInMethod("explain");
  const absl::StatusOr<proto::SolverConfig> trade = BuiltInMethod("trade");
  absl::Status status = CheckLessons(instance.problem(), old);
  for (const auto* method : {&repair, &press, &place, &trade}) status.Update(method->status());
  if (options.most_moves.value_or(0) < 0)
    status.Update(absl::InvalidArgumentError("the most moves cannot be negative"));
  if (status.ok()) status = CheckSearch(instance, *repair, options.search);
  if (!status.ok()) return status;
  return Mender(instance, old, options, {*repair, *press, *place, *trade}).Run();
}

}  // namespace slotmend
