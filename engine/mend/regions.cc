#include "engine/mend/regions.h"

#include <algorithm>

#include "engine/exact/neighbourhood_shapes.h"
#include "engine/exact/sat_search.h"
#include "engine/mend/trial.h"
#include "glog/logging.h"

namespace slotmend {

// The periods that some moved lessons have left and gone to, the moves of which hang together, and
// a few others.
Neighbourhood RegionSearch::FewPeriods(const std::vector<LectureId>& moved, const Timetable& centre,
                                       int size) {
  const Problem& problem = centre.problem();
  const Rebookings ways = WaysBack(published_, centre);
  PeriodSet periods(problem.periods.size());
  const auto add = [&](LectureId lecture) {
    const int length = problem.lectures[lecture].length;
    for (const PeriodId start :
         {centre[lecture].period, ways.contains(lecture) ? ways.at(lecture).period : PeriodId()}) {
      for (const PeriodId period : IdRange(start, start ? length : 0)) periods.insert(period);
    }
  };
  add(moved.front());
  const int wanted = std::min(size, problem.periods.size());
  const int of_moves = wanted - random_.Below(wanted / 2 + 1);
  for (int before = 0; std::exchange(before, periods.size()) != periods.size();) {
    for (const LectureId lecture : moved) {
      const PeriodId here = centre[lecture].period;
      const bool is_linked = (here && periods.contains(here)) ||
                             (ways.contains(lecture) && periods.contains(ways.at(lecture).period));
      if (is_linked && periods.size() < of_moves) add(lecture);
    }
  }
  while (periods.size() < wanted) periods.insert(random_.Pick(problem.periods.ids()));
  Neighbourhood region = {
      centre, IdVector<LectureId, Freedom>(problem.lectures.size(), Freedom::kNone), periods};
  for (const LectureId lecture : problem.lectures.ids()) {
    if (!centre[lecture].placed() || periods.contains(centre[lecture].period))
      region.freedom[lecture] = Freedom::kAll;
  }
  return region;
}

std::optional<Timetable> RegionSearch::Step(const Instance& goal, const Timetable& centre,
                                            const Stop& stop) {
  constexpr int64_t kMostWork = 300'000;
  std::vector<LectureId> moved;
  IdSet<LectureId> stays(centre.placements().size());
  for (const Series& series : published_.series()) {
    const std::vector<int> matches = published_.Match(series, centre);
    for (size_t k = 0; k < matches.size(); ++k) {
      if (matches[k] >= 0 && series.spare() == 0 &&
          Published::Keeps(series.lessons[matches[k]], centre[series.lectures[k]]))
        stays.insert(series.lectures[k]);
    }
  }
  for (const LectureId lecture : centre.placements().ids()) {
    if (!stays.contains(lecture)) moved.push_back(lecture);
  }
  if (stop(int64_t{10} * centre.placements().size()) || moved.empty()) return std::nullopt;
  random_.Shuffle(moved);

  const auto score = [&](const Record& of) {
    return (of.gains + 0.3) / of.effort * random_.Fraction();
  };
  const double score_of_periods = score(records_[0]);
  const bool by_periods = score_of_periods > score(records_[1]);
  Record& record = records_[by_periods ? 0 : 1];
  const int size = static_cast<int>(record.size);
  if (!by_periods) moved.resize(std::min<size_t>(moved.size(), 1 + size / 4));
  Neighbourhood region =
      by_periods ? FewPeriods(moved, centre, size)
                 : DrawNeighbourhood(Shape::kClasses, size, moved, centre, goal.domains(), random_);
  region.is_sound = true;

  WorkLimit limit(stop, kMostWork);
  const Stop stop_this = limit.stop();
  SatSearch search(goal, {.premises = SearchPremisesOf(goal), .neighbourhood = &region}, stop_this);
  std::optional<Timetable> found;
  bool is_solved = false;
  bool has_gained = false;
  if (search.is_built()) {
    const Assignment now = search.encoding().Express(centre.placements());
    const int64_t cost = search.encoding().formula().CostOf(now);
    is_solved = search.Load({.seed = random_.Bits(), .limit = cost, .guide = &now}, stop_this) &&
                search.Run(stop_this) != SatSearch::Status::kStopped;
    if (search.best_cost() <= cost) found = search.timetable();
    has_gained = search.best_cost() < cost;
  }
  VLOG(2) << (by_periods ? "periods " : "classes ") << size << " took " << limit.work()
          << ", solved " << is_solved << ", gained " << has_gained;

  constexpr double kGrowth = 1.1;
  constexpr double kMemory = 0.9;
  record.size =
      std::clamp(is_solved ? record.size * kGrowth : record.size / (kGrowth * kGrowth), 2.0,
                 2.0 + (by_periods ? centre.problem().periods.size() : centre.placements().size()));
  record.gains = kMemory * record.gains + has_gained;
  record.effort = kMemory * record.effort + static_cast<double>(limit.work()) / kMostWork;
  return found;
}

}  // namespace slotmend
