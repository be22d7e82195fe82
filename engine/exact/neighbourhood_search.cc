#include "engine/exact/neighbourhood_search.h"

#include <algorithm>

#include "engine/exact/sat_search.h"
#include "glog/logging.h"

namespace slotmend {

NeighbourhoodSearch::NeighbourhoodSearch(const Instance& instance, int64_t memory_bytes,
                                         Random& random)
    : instance_(instance),
      options_{.premises = SearchPremisesOf(instance), .memory_bytes = memory_bytes},
      random_(random) {}

// Of the strongest kind that is broken. Rules take equal turns, since one of them may be at its
// bound with many violations.
std::vector<LectureId> NeighbourhoodSearch::DrawCulprits(const Assessment& assessment) {
  std::vector<std::vector<const Violation*>> by_rule;
  const RuleInfo* last = nullptr;
  for (const Violation& violation : assessment.violations) {
    if (violation.constraint->strength() != assessment.violations.front().constraint->strength())
      break;
    if (violation.culprits.empty()) continue;
    if (std::exchange(last, &violation.constraint->info()) != &violation.constraint->info())
      by_rule.emplace_back();
    by_rule.back().push_back(&violation);
  }
  return by_rule.empty() ? std::vector<LectureId>() : random_.Pick(random_.Pick(by_rule))->culprits;
}

size_t NeighbourhoodSearch::DrawShape() {
  const size_t shapes = instance_.problem().rooms.size() > 1 ? kShapes.size() : 2;
  size_t best = 0;
  double best_score = 0;
  for (size_t i = 0; i < shapes; ++i) {
    const double score = (records_[i].gains + 0.3) / records_[i].effort * random_.Fraction();
    if (score <= best_score) continue;
    best = i;
    best_score = score;
  }
  return best;
}

std::optional<Timetable> NeighbourhoodSearch::Step(const Timetable& centre, int64_t iterations,
                                                   const Stop& stop) {
  const Assessment assessment = Assess(instance_, centre);
  const std::vector<LectureId> culprits = DrawCulprits(assessment);
  const int lectures = instance_.problem().lectures.size();
  // Assessing and laying out the lectures that stay is work too.
  if (stop(int64_t{30} * lectures) || culprits.empty()) return std::nullopt;
  const size_t shape = DrawShape();
  Record& record = records_[shape];
  const Neighbourhood neighbourhood =
      DrawNeighbourhood(kShapes[shape], static_cast<int>(record.size), culprits, centre,
                        instance_.domains(), random_);
  options_.neighbourhood = &neighbourhood;
  WorkLimit limit(stop, iterations);
  const Stop stop_this = limit.stop();

  SatSearch search(instance_, options_, stop_this);
  if (search.is_built()) {
    CoreSearch::Options search_options = {.seed = random_.Bits(), .shrink_conflicts = 50};
    const Encoding& encoding = search.encoding();
    if (assessment.cost.feasible())
      search_options.limit = encoding.formula().CostOf(encoding.Express(centre.placements()));
    search.Load(search_options, stop_this);
  }
  const bool is_solved =
      search.Run(stop_this) != SatSearch::Status::kStopped && !search.too_large();
  std::optional<Timetable> found = search.timetable();
  // Rules without an encoding have their say here.
  const Cost cost = found ? Recount(instance_, *found) : assessment.cost;
  if (cost > assessment.cost) found.reset();
  VLOG(2) << "shape " << shape << " of size " << static_cast<int>(record.size) << " took "
          << limit.work() << " and left " << cost.soft;

  constexpr double kGrowth = 1.1;
  constexpr double kMemory = 0.95;
  solved_ += is_solved;
  record.size = std::clamp(is_solved ? record.size * kGrowth : record.size / (kGrowth * kGrowth),
                           2.0, 2.0 + lectures);
  record.gains = kMemory * record.gains + (cost < assessment.cost);
  record.effort =
      kMemory * record.effort + static_cast<double>(limit.work()) / static_cast<double>(iterations);
  return found;
}

}  // namespace slotmend
