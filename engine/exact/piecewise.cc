#include "engine/exact/piecewise.h"

#include <algorithm>

#include "engine/exact/encoding/encoding.h"
#include "engine/exact/mip/mip_solver.h"
#include "glog/logging.h"
#include "model/random.h"

namespace slotmend {
namespace {

std::vector<ClassId> HardestFirst(const Instance& instance) {
  const Problem& problem = instance.problem();
  const Domains& domains = instance.domains();
  std::vector<std::pair<double, ClassId>> ranked;
  for (const ClassId id : problem.classes.ids()) {
    const Class& entry = problem.classes[id];
    if (entry.lectures.empty()) continue;
    double rivals = entry.load;
    for (const auto& neighbour : domains.conflicts().Neighbours(id))
      rivals += problem.classes[neighbour.class_id].load;
    ranked.emplace_back(static_cast<double>(domains.Starts(entry.lectures[0]).size()) / rivals, id);
  }
  std::ranges::sort(ranked);
  std::vector<ClassId> classes;
  classes.reserve(ranked.size());
  for (const auto& [ease, id] : ranked) classes.push_back(id);
  return classes;
}

// Its rivals have left the class too few periods.
bool IsBoxedIn(const Instance& instance, const Timetable& timetable, ClassId id) {
  const Problem& problem = instance.problem();
  const Domains& domains = instance.domains();
  const auto is_rival = [&](LectureId other) {
    return domains.conflicts().Weight(id, problem.lectures[other].class_id) != 0;
  };
  const auto is_free = [&](PeriodId start) {
    return std::ranges::none_of(timetable.During(start), is_rival);
  };
  const IdRange<LectureId> lectures = problem.classes[id].lectures;
  return std::ranges::count_if(domains.Starts(lectures[0]), is_free) < lectures.size();
}

// So many placed classes that stand in the way of one: its rivals, theirs, and users of its rooms.
void AddObstacles(const Instance& instance, const Timetable& timetable, ClassId blocked, int count,
                  Random& random, std::vector<ClassId>& piece) {
  const Problem& problem = instance.problem();
  const LectureId stuck = problem.classes[blocked].lectures[0];
  const ptrdiff_t size = std::ssize(piece) + count;
  const auto add = [&](ClassId id) {
    const IdRange<LectureId> lectures = problem.classes[id].lectures;
    if (!lectures.empty() && timetable[lectures[0]].placed() && std::ranges::count(piece, id) == 0)
      piece.push_back(id);
  };
  for (int tries = 0; std::ssize(piece) < size && tries < 20 * count; ++tries) {
    const auto& rivals = instance.domains().conflicts().Neighbours(
        random.Chance(0.7) ? blocked : random.Pick(piece));
    if (!rivals.empty()) add(random.Pick(rivals).class_id);
    const LectureId other(random.Below(problem.lectures.size()));
    if (timetable[other].room && instance.domains().MayUse(stuck, timetable[other].room))
      add(problem.lectures[other].class_id);
  }
}

absl::StatusOr<std::optional<Timetable>> SolvePiece(const Instance& instance,
                                                    const Timetable& centre,
                                                    const std::vector<ClassId>& piece,
                                                    EncodingOptions& options, uint64_t seed,
                                                    const Stop& stop) {
  constexpr int64_t kMostWork = 20'000'000;
  const Problem& problem = instance.problem();
  Neighbourhood around = {.centre = centre, .freedom = {}, .is_sound = true};
  for (const Placement& at : centre.placements())
    around.freedom.Add(at.placed() ? Freedom::kRoom : Freedom::kNone);
  for (const ClassId id : piece) {
    for (const LectureId lecture : problem.classes[id].lectures)
      around.freedom[lecture] = Freedom::kAll;
  }
  for (;;) {
    EncodingOptions own = options;
    own.neighbourhood = &around;
    Encoding encoding(instance, own, stop);
    if (!encoding.Build()) return std::nullopt;
    const MipResult result = SolveMip(encoding.formula(), {.with_costs = false, .seed = seed},
                                      WorkLimit(stop, kMostWork).stop());
    if (!result.process.ok()) return result.process;
    if (!result.best) return std::nullopt;
    Timetable timetable = encoding.Read(*result.best, &options.room_sets);
    if (options.room_sets.size() == own.room_sets.size()) return timetable;
  }
}

}  // namespace

absl::StatusOr<std::optional<Timetable>> PlacePiecewise(const Instance& instance,
                                                        EncodingOptions& options, uint64_t seed,
                                                        const Stop& stop) {
  constexpr int kMostClasses = 100;
  constexpr int kUsualObstacles = 16;
  const std::vector<ClassId> order = HardestFirst(instance);
  Random random(seed);
  Timetable timetable(instance.problem());
  int size = kMostClasses;
  int obstacles = 0;
  for (auto next = order.begin(); next != order.end();) {
    if (stop(0) || obstacles > 4 * std::ssize(order)) return std::nullopt;
    const auto end = next + std::min<ptrdiff_t>(size, order.end() - next);
    std::vector<ClassId> piece(next, end);
    for (const ClassId id : std::span(next, end)) {
      AddObstacles(instance, timetable, id,
                   obstacles + (IsBoxedIn(instance, timetable, id) ? kUsualObstacles : 0), random,
                   piece);
    }
    auto more = SolvePiece(instance, timetable, piece, options, random.Bits(), stop);
    if (!more.ok()) return more;
    VLOG(1) << "a piece of " << piece.size() << " classes " << (*more ? "fits" : "does not fit")
            << " after " << next - order.begin();
    if (*more) {
      timetable = **std::move(more);
      next = end;
      size = std::min(kMostClasses, 4 * size);
      obstacles = 0;
    } else if (size > 1) {
      size = (size + 3) / 4;
    } else {
      obstacles = 2 * obstacles + kUsualObstacles;
    }
  }
  return timetable;
}

}  // namespace slotmend
