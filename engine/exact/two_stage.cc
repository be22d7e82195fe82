#include "engine/exact/two_stage.h"

#include <algorithm>

#include "engine/exact/mip/mip_solver.h"
#include "engine/exact/piecewise.h"
#include "engine/exact/sat_search.h"
#include "glog/logging.h"

namespace slotmend {
namespace {

class TwoStage {
 public:
  TwoStage(const Instance& instance, const TwoStageOptions& options)
      : instance_(instance),
        options_(options),
        detail_{.premises = SearchPremisesOf(instance),
                .detail = Detail::kPeriods,
                .memory_bytes = options.memory_bytes} {}

  TwoStageResult Solve() && {
    // Hall's conditions for features are too many to list, so those that a matching misses are
    // added.
    size_t known_sets = 0;
    do {
      known_sets = detail_.room_sets.size();
      options_.periods_by_sat ? ChoosePeriodsBySat() : ChoosePeriodsByMip();
      if (!result_.mip_process.ok()) return result_;
    } while (detail_.room_sets.size() > known_sets && !options_.stop_periods(0));
    if (periods_ && (needs_second_program_ || !HasRooms(*periods_))) ChooseRooms(*periods_);
    return result_;
  }

 private:
  static bool HasRooms(const Timetable& timetable) {
    return std::ranges::none_of(timetable.placements(), &Placement::virtual_room);
  }

  void Keep(Timetable timetable, int64_t cost) {
    options_.on_timetable(timetable);
    if (periods_ && std::pair(!HasRooms(timetable), cost) >= std::pair(!HasRooms(*periods_), cost_))
      return;
    periods_ = std::move(timetable);
    cost_ = cost;
  }

  void NoteWhatIsLacking(const Encoding& encoding) {
    needs_second_program_ =
        std::ranges::count(encoding.omissions(), Fidelity::kLacksDetail, &Omission::fidelity) != 0;
  }
  const Stop& StopForCosts() const {
    return needs_second_program_ ? options_.stop_periods : options_.stop;
  }
  void RaiseBound(int64_t bound) {
    if (PremisesOf(instance_).qualified_teachers)
      result_.lower_bound = std::max(result_.lower_bound, bound);
    VLOG(1) << "the periods cost " << cost_ << ", and at least " << bound;
  }

  void ChoosePeriodsBySat() {
    SatSearch search(instance_, detail_, options_.stop);
    if (search.Load({.seed = options_.seed}, options_.stop)) {
      NoteWhatIsLacking(search.encoding());
      search.Run([&](int64_t work) {
        return search.cores().best() ? StopForCosts()(work) : options_.stop(work);
      });
      if (const std::optional<Assignment>& best = search.cores().best())
        Keep(search.encoding().Read(*best, &detail_.room_sets), search.best_cost());
      if (!search.is_infeasible()) RaiseBound(search.bound());
    }
    result_.too_large = search.too_large();
  }

  void ChoosePeriodsByMip() {
    constexpr int kMostVariablesAtOnce = 30'000;
    Encoding encoding(instance_, detail_, options_.stop);
    if (!encoding.Build()) {
      result_.too_large = encoding.too_large();
      return;
    }
    const Formula& formula = encoding.formula();
    NoteWhatIsLacking(encoding);
    MipOptions mip = {
        .with_costs = false, .seed = options_.seed, .on_assignment = [&](const Assignment& found) {
          Keep(encoding.Read(found, &detail_.room_sets), formula.CostOf(found));
        }};
    // Any timetable first, since CBC can take long over the costs without finding one.
    const size_t known_sets = detail_.room_sets.size();
    if (!periods_ || !HasRooms(*periods_)) {
      if (formula.variables() <= kMostVariablesAtOnce) {
        result_.mip_process = SolveMip(formula, mip, options_.stop).process;
      } else {
        const auto placed = PlacePiecewise(instance_, detail_, options_.seed, options_.stop);
        result_.mip_process = placed.status();
        if (placed.ok() && *placed)
          Keep(**placed, formula.CostOf(encoding.Express((*placed)->placements())));
      }
      if (!result_.mip_process.ok() || !periods_ || detail_.room_sets.size() > known_sets) return;
      VLOG(1) << "CBC's first solution costs " << cost_;
    }
    // Given that as a start, CBC would skip the heuristics that find far better ones.
    mip.with_costs = true;
    const MipResult priced = SolveMip(formula, mip, StopForCosts());
    result_.mip_process = priced.process;
    RaiseBound(priced.bound);
  }

  void ChooseRooms(const Timetable& periods) {
    const Neighbourhood same_periods = {
        periods, IdVector<LectureId, Freedom>(periods.placements().size(), Freedom::kRoom)};
    EncodingOptions detail = detail_;
    detail.detail = Detail::kEverything;
    detail.neighbourhood = &same_periods;
    Encoding encoding(instance_, detail, options_.stop);
    if (!encoding.Build()) return;
    const Assignment matched = encoding.Express(periods.placements());
    const MipOptions mip = {
        .start = &matched, .seed = options_.seed, .on_assignment = [&](const Assignment& found) {
          options_.on_timetable(encoding.Read(found));
        }};
    result_.mip_process = SolveMip(encoding.formula(), mip, options_.stop).process;
  }

  const Instance& instance_;
  const TwoStageOptions& options_;
  EncodingOptions detail_;
  TwoStageResult result_;
  bool needs_second_program_ = false;
  // The best of the first stage, with matched rooms, and its cost there.
  std::optional<Timetable> periods_;
  int64_t cost_ = 0;
};

}  // namespace

TwoStageResult SolveInTwoStages(const Instance& instance, const TwoStageOptions& options) {
  return TwoStage(instance, options).Solve();
}

}  // namespace slotmend
