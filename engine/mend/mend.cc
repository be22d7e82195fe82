// A few workers take turns on one best timetable, in slices that double. docs/mending.md has them.
#include "engine/mend/mend.h"

#include "absl/strings/str_cat.h"
#include "engine/domains/certainties.h"
#include "engine/exact/proven.h"
#include "engine/mend/goal.h"
#include "engine/mend/minimiser.h"
#include "engine/mend/numbering.h"
#include "engine/mend/regions.h"
#include "engine/mend/standings.h"
#include "engine/mend/walk_back.h"
#include "engine/search/run/methods.h"
#include "engine/search/run/search.h"
#include "model/counted.h"

namespace slotmend {
namespace {

// Prices are whole numbers, and a surcharge is a small share of one.
constexpr int64_t kGrain = 16;

// In seconds. A search takes the longer to get going, the larger the problem is.
double FirstSlice(const Problem& problem, const Budget& budget) {
  constexpr double kLeastSlices = 50;
  return std::min(std::max(0.04, 6e-5 * problem.lectures.size()), budget.whole() / kLeastSlices);
}

// Whether a formula with every room for every period is quick to build.
bool RoomsAreFew(const Instance& instance) {
  constexpr int64_t kMostChoices = 400'000;
  const Certainties& certain = instance.certainties();
  int64_t choices = 0;
  for (const LectureId id : instance.problem().lectures.ids())
    choices += std::ssize(certain.Starts(id)) * std::ssize(certain.Rooms(id));
  return choices <= kMostChoices;
}

struct Methods {
  proto::SolverConfig eject;
  proto::SolverConfig press;
  proto::SolverConfig place;
  proto::SolverConfig trade;
};

struct Repairer {
  const proto::SolverConfig* method;
  // Of the nearest feasible timetable that it has found from the old one.
  int64_t distance = std::numeric_limits<int64_t>::max();
};

// A goal, and the search for its optimum over the whole problem.
struct GoalProof {
  GoalProof(const Published& published, const Goal::Terms& terms, const Timetable& guide,
            uint64_t seed, const Stop& whole)
      : goal(published, terms),
        minimiser(goal.instance(),
                  {.premises = PremisesOf(published.instance()),
                   .detail = terms.ignores_rooms ? Detail::kPeriods : Detail::kEverything},
                  guide, seed, whole) {}

  Goal goal;
  Minimiser minimiser;
};

class Mender {
 public:
  Mender(const Instance& instance, const std::vector<OldLesson>& old, const MendOptions& options,
         Methods methods)
      : instance_(instance),
        old_(old),
        options_(options),
        methods_(std::move(methods)),
        published_(instance, old),
        budget_(options.search, [this] { TellProgress(); }),
        whole_(budget_.Slice(budget_.whole())),
        patched_(PatchedForOwnTeachers()),
        standings_(published_, budget_, options.most_moves, patched_),
        nearest_(published_, {.distance = kGrain}),
        regions_(published_, options.search.seed),
        rooms_are_few_(RoomsAreFew(instance)),
        first_slice_(FirstSlice(instance.problem(), budget_)),
        random_(options.search.seed) {}

  absl::StatusOr<MendResult> Run() && {
    if (!NeedsNothing()) {
      for (double slice = first_slice_; !IsOver(); slice *= 2) Round(slice);
    }
    if (!status_.ok()) return status_;
    return Result();
  }

 private:
  const Standings::Entry& best() const { return standings_.best(); }

  Timetable PatchedForOwnTeachers() const {
    std::vector<OldLesson> lessons = old_;
    for (OldLesson& lesson : lessons) {
      const std::vector<TeacherId>& own = instance_.problem().classes[lesson.class_id].teachers;
      if (std::ranges::count(own, lesson.teacher) == 0 &&
          instance_.certainties().Holds(lesson.class_id, Narrowing::Basic::kOneTeacher))
        lesson.teacher = TeacherId();
    }
    return Patched(instance_.problem(), lessons);
  }

  bool NeedsNothing() const {
    const auto has_choice = [](const Series& series) {
      return series.spare() != 0 && !series.lectures.empty();
    };
    return standings_.is_feasible() && best().moved == 0 && !options_.most_moves &&
           std::ranges::none_of(published_.series(), has_choice) &&
           (!options_.completes || std::ranges::all_of(patched_.placements(), &Placement::placed));
  }

  bool IsOver() const {
    return is_settled_ || !status_.ok() || budget_.is_over() || proven_.is_infeasible() ||
           (options_.search.stop_when_feasible && standings_.is_feasible()) ||
           (options_.most_moves && proven_.bound() > *options_.most_moves);
  }

  void Round(double slice) {
    if (!standings_.is_feasible()) FindAny(slice);
    if (!IsOver() && (standings_.is_feasible() || slice > first_slice_))
      ProveCount(ProofShare() * slice);
    if (!standings_.is_feasible() || IsOver()) return;
    if (!standings_.is_within_limit()) MoveFewer(slice);
    if (IsOver()) return;
    if (standings_.is_within_limit()) {
      Trade(slice);
    } else if (!options_.most_moves) {
      Polish(is_nearest_ ? 2 * slice : slice / 8);
    }
  }

  // Searches that spare what has not moved; then the full solver, from the old timetable and from
  // nothing. Where the former fail, the latter gets ever more of the time.
  void FindAny(double slice) {
    const double near = 2 * std::min(slice, 8 * first_slice_);
    for (Repairer& repairer : repairers_) {
      if (!standings_.is_feasible()) Repair(repairer, patched_, near);
    }
    if (!standings_.is_feasible() && slice > first_slice_)
      Search(instance_, methods_.place, &patched_, 2 * slice, "placing");
    if (!standings_.is_feasible() && slice > 2 * first_slice_)
      Search(instance_, methods_.place, nullptr, 4 * slice, "placing anew");
    if (standings_.is_feasible()) TakeBack(4 * slice);
  }

  void Repair(Repairer& repairer, const Timetable& start, double slice) {
    const std::optional<Timetable> found = Search(nearest_.instance(), *repairer.method, &start,
                                                  slice, repairer.method->name().c_str());
    if (found && &start == &patched_)
      repairer.distance = std::min(repairer.distance, published_.Distance(*found));
  }

  // The search that has come nearer from the old timetable gets more time, and also mends single
  // chains of the best one anew.
  void MoveFewer(double slice) {
    if (!is_nearest_ && HasFewest()) ProveDistance(2 * slice);
    if (is_nearest_ || IsOver()) return;
    std::ranges::stable_sort(repairers_, {}, &Repairer::distance);
    Repair(repairers_[0], patched_, slice);
    Repair(repairers_[1], patched_, slice / 2);
    TakeBack(slice);
    for (const double end = budget_.spent() + 2 * slice; budget_.spent() < end && !IsOver();) {
      Repair(repairers_[random_.Chance(0.25) ? 1 : 0],
             WithAChainPutBack(published_, best().timetable, random_, whole_),
             std::min(slice, 2 * first_slice_));
    }
    const size_t gains = standings_.history().size();
    SearchRegions(nearest_.instance(), region_share_ * slice);
    region_share_ = standings_.history().size() > gains ? 1.5 : 0.5;
  }

  // Until the end of the slice, or for any feasible timetable if there is none yet. Returns one.
  std::optional<Timetable> Search(const Instance& goal, const proto::SolverConfig& method,
                                  const Timetable* start, double slice, const char* name) {
    if (IsOver()) return std::nullopt;
    SolveOptions own = budget_.Search(slice);
    const std::optional<Timetable> numbered =
        start == nullptr ? std::nullopt : std::optional(NumberedForSearch(instance_, *start));
    own.start = numbered ? &*numbered : nullptr;
    own.stop_when_feasible = !standings_.is_feasible();
    own.on_progress = [this](const Progress& /*progress*/) { TellProgress(); };
    absl::StatusOr<SolveResult> result = RunSearch(goal, method, own);
    status_.Update(result.status());
    if (!result.ok()) return std::nullopt;
    moves_evaluated_ += result->moves_evaluated;
    // What has strayed far is of use only if it is feasible.
    if (result->cost.feasible() || &method != &methods_.place) Offer(result->timetable, name);
    return result->cost.feasible() ? std::optional(std::move(result->timetable)) : std::nullopt;
  }

  bool Offer(const Timetable& timetable, const char* name) {
    const bool is_best = standings_.Offer(timetable, name);
    proven_.Confront({best().cost.hard, best().cost.firm, best().moved});
    return is_best;
  }

  void TakeBack(double slice) {
    WalkBack(
        published_, best().timetable,
        [this](const Timetable& timetable) { return Offer(timetable, "walking back"); },
        budget_.Slice(slice));
  }

  void SearchRegions(const Instance& goal, double slice) {
    const Stop stop = budget_.Slice(slice);
    while (!stop(1) && !IsOver()) {
      if (const std::optional<Timetable> found = regions_.Step(goal, best().timetable, whole_))
        Offer(*found, "a region");
    }
  }

  // The closer the bound, the likelier is a proof.
  double ProofShare() const {
    constexpr int kInReach = 4;
    return standings_.is_feasible() && best().moved - proven_.bound() <= kInReach ? 6 : 1;
  }

  bool HasFewest() const { return count_proof_is_done_ || best().moved <= proven_.bound(); }

  void ProveCount(double slice) {
    if (count_proof_is_done_ || (standings_.is_feasible() && HasFewest()) ||
        standings_.is_within_limit())
      return;
    // A large formula takes seconds to build, and its bound stays far below a long chain.
    constexpr int kMostProvable = 25;
    if (!count_proof_ && !rooms_are_few_ && best().moved > kMostProvable &&
        budget_.spent() < 0.6 * budget_.whole())
      return;
    if (!count_proof_)
      count_proof_.emplace(published_, Goal::Terms{.lesson = 1, .ignores_rooms = !rooms_are_few_},
                           patched_, options_.search.seed, whole_);
    Minimiser& minimiser = count_proof_->minimiser;
    const Stop stop = budget_.Slice(slice);
    minimiser.Run([&](int64_t work) {
      return stop(work) || (standings_.is_feasible() && minimiser.bound() >= best().moved);
    });
    proven_.RaiseBound(minimiser.bound());
    if (minimiser.is_infeasible()) proven_.CallInfeasible();
    count_proof_is_done_ = minimiser.is_done();
    VLOG(1) << budget_.seconds() << " s: at least " << proven_.bound() << " must move";
    if (const std::optional<Timetable> found = minimiser.TakeTimetable()) {
      rooms_are_few_ ? void(Offer(*found, "the proof")) : FitRooms(*found, 4 * slice);
      if (standings_.is_feasible()) TakeBack(slice);
    }
    proven_.Confront({best().cost.hard, best().cost.firm, best().moved});
  }

  void FitRooms(const Timetable& periods, double slice) {
    const Neighbourhood same_periods = {
        periods, IdVector<LectureId, Freedom>(periods.placements().size(), Freedom::kRoom)};
    Minimiser rooms(nearest_.instance(),
                    {.premises = SearchPremisesOf(instance_), .neighbourhood = &same_periods},
                    patched_, options_.search.seed, whole_);
    rooms.Run(budget_.Slice(slice));
    if (const std::optional<Timetable> found = rooms.TakeTimetable()) Offer(*found, "the proof");
  }

  // Where only periods can change, the fewest lessons are the nearest timetable too.
  void ProveDistance(double slice) {
    const auto has_more = [this](const Series& series) {
      return published_.CanDiffer(Measure::kRooms, series) ||
             published_.CanDiffer(Measure::kTeachers, series);
    };
    const int64_t each = std::ranges::any_of(published_.series(), has_more) ? 1 : kWorthOfAPeriod;
    is_nearest_ = best().distance <= each * proven_.bound();
    if (is_nearest_ || !rooms_are_few_) return;
    if (!distance_proof_)
      distance_proof_.emplace(published_, Goal::Terms{.distance = 1}, patched_,
                              options_.search.seed, whole_);
    is_nearest_ = Minimise(*distance_proof_, slice);
  }

  // Whether the best timetable is the goal's optimum.
  bool Minimise(GoalProof& proof, double slice) {
    const Stop stop = budget_.Slice(slice);
    int64_t cost = Recount(proof.goal.instance(), best().timetable).soft;
    proof.minimiser.Run(
        [&](int64_t work) { return stop(work) || proof.minimiser.bound() >= cost; });
    if (const std::optional<Timetable> found = proof.minimiser.TakeTimetable())
      Offer(*found, "the proof");
    cost = Recount(proof.goal.instance(), best().timetable).soft;
    return proof.minimiser.bound() >= cost;
  }

  // No saving in soft cost pays for a lesson more, and no lessons for a longer distance.
  Goal::Terms InOrder() const {
    const int64_t lesson = best().cost.soft + 1;
    return {.keeps_soft_rules = true, .distance = lesson * (best().moved + 1), .lesson = lesson};
  }

  void Polish(double slice) {
    const size_t gains = standings_.history().size();
    SearchRegions(Goal(published_, InOrder()).instance(), slice);
    if (!is_nearest_ && best().distance != 0) return;
    is_settled_ = best().cost.soft == 0 && best().moved <= proven_.bound();
    if (!is_settled_ && IsSmall() && !IsOver()) {
      if (!last_proof_)
        last_proof_.emplace(published_, InOrder(), patched_, options_.search.seed, whole_);
      is_settled_ = Minimise(*last_proof_, slice);
    }
    // The moves are proven, so a long slice that gains nothing ends the run.
    is_settled_ |= slice > 1 && standings_.history().size() == gains;
  }

  // Buys soft cost with moves, at a price for each that falls from round to round.
  void Trade(double slice) {
    if (price_ == 0) price_ = 1 + HeaviestSoftWeight();
    for (const double end = budget_.spent() + 4 * slice; budget_.spent() < end && !IsOver();) {
      price_ = price_ > 1 ? price_ * 2 / 3 : 1 + HeaviestSoftWeight() / 2;
      const Goal goal(
          published_,
          {.keeps_soft_rules = true, .lesson = price_ - 1, .most_moves = options_.most_moves});
      const Timetable start = best().timetable;
      Search(goal.instance(), methods_.trade, &start, slice, "trading");
      TakeBack(slice);
    }
    const Goal::Terms within = {.keeps_soft_rules = true, .most_moves = options_.most_moves};
    if (IsSmall() && !IsOver()) {
      if (!last_proof_)
        last_proof_.emplace(published_, within, patched_, options_.search.seed, whole_);
      is_settled_ = Minimise(*last_proof_, slice);
    }
    is_settled_ |= best().cost.soft == 0;
    TakeBack(slice);
  }

  int64_t HeaviestSoftWeight() const {
    int64_t heaviest = 0;
    for (const auto& rule : instance_.constraints()) {
      for (const ScopeId scope : rule->scopes())
        heaviest =
            std::max(heaviest, rule->strength() == Strength::kSoft ? rule->Weight(scope) : 0);
    }
    return heaviest;
  }

  bool IsSmall() const {
    constexpr int kMostLectures = 300;
    return rooms_are_few_ && instance_.problem().lectures.size() <= kMostLectures;
  }

  bool HasTooManyMoves() const {
    return options_.most_moves && best().moved > *options_.most_moves;
  }

  Timetable Answer() const {
    return HasTooManyMoves() ? patched_ : NumberedAsPublished(published_, best().timetable);
  }

  void TellProgress() {
    constexpr double kSecondsBetween = 0.1;
    if (!options_.search.on_progress || budget_.seconds() < told_at_ + kSecondsBetween) return;
    told_at_ = budget_.seconds();
    const Improvement& latest =
        standings_.history()[HasTooManyMoves() ? 0 : standings_.history().size() - 1];
    options_.search.on_progress({.seconds = told_at_,
                                 .fraction = std::min(1.0, budget_.spent() / budget_.whole()),
                                 .best = latest.cost,
                                 .improved_at_seconds = latest.seconds,
                                 .moves_evaluated = moves_evaluated_,
                                 .best_timetable = [this] { return Answer(); }});
  }

  MendResult Result() const {
    MendResult result = {.solved = {.timetable = Answer(), .cost = {}}, .changes = {}};
    SolveResult& solved = result.solved;
    solved.cost = Recount(instance_, solved.timetable);
    solved.moves_evaluated = moves_evaluated_;
    solved.history = standings_.history();
    solved.seconds_to_feasible = standings_.seconds_to_feasible();
    solved.proven_infeasible = proven_.is_infeasible();
    solved.withdrew_a_proof = proven_.is_withdrawn();
    if (proven_.is_withdrawn()) solved.remarks.emplace_back(kProofWithdrawn);
    if (HasTooManyMoves()) {
      solved.history.resize(1);
      solved.seconds_to_feasible.reset();
    }
    if (HasTooManyMoves() && standings_.is_feasible())
      solved.remarks.push_back(
          absl::StrCat("The timetable can be mended by moving ", Counted(best().moved, "lecture"),
                       best().moved > proven_.bound() ? ", or perhaps fewer." : "."));
    result.changes = FindChanges(instance_, old_, solved.timetable);
    result.lectures_moved =
        static_cast<int>(std::ranges::count(result.changes, Change::Kind::kMoved, &Change::kind));
    result.least_lectures_moved = static_cast<int>(proven_.bound());
    solved.seconds = budget_.seconds();
    return result;
  }

  const Instance& instance_;
  const std::vector<OldLesson>& old_;
  const MendOptions& options_;
  const Methods methods_;
  const Published published_;
  Budget budget_;
  const Stop whole_;
  const Timetable patched_;
  Standings standings_;
  const Goal nearest_;
  RegionSearch regions_;
  const bool rooms_are_few_;
  const double first_slice_;
  Random random_;
  std::array<Repairer, 2> repairers_ = {{{&methods_.eject}, {&methods_.press}}};
  double region_share_ = 1;

  // Its bound is on the lectures moved.
  Proven proven_;
  std::optional<GoalProof> count_proof_;
  std::optional<GoalProof> distance_proof_;
  std::optional<GoalProof> last_proof_;
  bool count_proof_is_done_ = false;
  bool is_nearest_ = false;
  bool is_settled_ = false;
  int64_t price_ = 0;
  int64_t moves_evaluated_ = 0;
  double told_at_ = 0;
  absl::Status status_;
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
  const absl::StatusOr<proto::SolverConfig> place = BuiltInMethod("default");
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
