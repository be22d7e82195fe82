#include "engine/mend/numbering.h"

#include <algorithm>

#include "engine/assessment.h"
#include "model/settled.h"

namespace slotmend {
namespace {

Timetable UnlessDearer(const Instance& instance, const Placements& renumbered,
                       const Timetable& original) {
  if (renumbered == original.placements()) return original;
  Timetable settled = Settled(instance.problem(), renumbered);
  return Recount(instance, settled) <= Recount(instance, original) ? settled : original;
}

}  // namespace

Timetable NumberedForSearch(const Instance& instance, const Timetable& timetable) {
  const Problem& problem = instance.problem();
  const Domains& domains = instance.domains();
  Placements placements = timetable.placements();
  IdSet<LectureId> fixed(placements.size());
  const auto for_each_twin = [&](LectureId own, const auto& visit) {
    for (const LectureId twin : problem.ClassOf(own).lectures) {
      if (!fixed.contains(twin) && problem.lectures[twin].length == problem.lectures[own].length)
        visit(twin);
    }
  };
  // How well the lesson that `twin` has would suit `own`.
  const auto suitability = [&](LectureId own, LectureId twin) {
    const PeriodId start = placements[twin].period;
    if (!start) return std::tuple(0, false, own == twin);
    int partners = 0;
    for (const Domains::Tie& tie : domains.Ties(own)) {
      bool has_one =
          fixed.contains(tie.other) && placements[tie.other].period == start + tie.offset;
      if (!fixed.contains(tie.other)) {
        for_each_twin(tie.other, [&](LectureId other) {
          has_one |= placements[other].period == start + tie.offset;
        });
      }
      partners += has_one;
    }
    return std::tuple(partners, domains.MayStart(own, start), own == twin);
  };
  // Those with the most ties go first, so that the others can follow them.
  std::vector<LectureId> order = IdSet<LectureId>(placements.size(), /*full=*/true).ids();
  std::ranges::stable_sort(order, {}, [&](LectureId id) {
    return std::pair(-std::ssize(domains.Ties(id)), domains.Starts(id).size());
  });
  for (const LectureId own : order) {
    if (domains.Ties(own).empty()) continue;
    LectureId best = own;
    for_each_twin(own, [&](LectureId twin) {
      if (suitability(own, twin) > suitability(own, best)) best = twin;
    });
    std::swap(placements[own], placements[best]);
    fixed.insert(own);
  }
  return UnlessDearer(instance, placements, timetable);
}

Timetable NumberedAsPublished(const Published& published, const Timetable& timetable) {
  Placements placements = timetable.placements();
  for (const Series& series : published.series()) {
    const std::vector<int> matches = published.Match(series, timetable);
    std::vector<LectureId> vacant = series.lectures;
    std::vector<LectureId> unnumbered;
    for (size_t k = 0; k < matches.size(); ++k) {
      const LectureId had = matches[k] < 0 ? LectureId() : series.lessons[matches[k]].lecture;
      if (std::erase(vacant, had) == 0) {
        unnumbered.push_back(series.lectures[k]);
      } else {
        placements[had] = timetable[series.lectures[k]];
      }
    }
    for (size_t i = 0; i < vacant.size(); ++i) placements[vacant[i]] = timetable[unnumbered[i]];
  }
  return UnlessDearer(published.instance(), placements, timetable);
}

}  // namespace slotmend
