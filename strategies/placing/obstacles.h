// For each start of a lecture and all that is tied to it, the weight of what is sure to be in the
// way.
#ifndef SLOTMEND_STRATEGIES_PLACING_OBSTACLES_H_
#define SLOTMEND_STRATEGIES_PLACING_OBSTACLES_H_

#include <optional>
#include <vector>

#include "engine/search/strategy.h"
#include "strategies/placing/ejector.h"

namespace slotmend {

class Obstacles {
 public:
  explicit Obstacles(const StrategyContext& context)
      : problem_(context.problem),
        domains_(context.domains),
        timetable_(context.timetable),
        sums_(problem_.periods.size()),
        counted_(problem_.lectures.size()) {
    for (const Class& entry : problem_.classes) lectures_.Add(entry.lectures);
  }

  // `group` has the lecture, at offset 0, and its ties. Each obstacle weighs `base` more than
  // `weights` says. The teachers have changed as `change` says.
  void Weigh(const std::vector<Domains::Tie>& group, const std::optional<Restaffing>& change,
             const LectureWeights& weights, int64_t base = 0);
  // Their weight at a start, less `gain`. Empty if they outweigh it.
  std::optional<int64_t> Net(PeriodId start, int64_t gain) const {
    return sums_[start] <= gain ? std::optional(sums_[start] - gain) : std::nullopt;
  }

 private:
  TeacherId TeacherOf(LectureId lecture, const std::optional<Restaffing>& change) const;

  const Problem& problem_;
  const Domains& domains_;
  const Timetable& timetable_;
  // Of each class. Those of a large school stay in the cache, as its classes would not.
  IdVector<ClassId, IdRange<LectureId>> lectures_;
  IdVector<PeriodId, int64_t> sums_;
  IdVector<LectureId, uint64_t> counted_;
  uint64_t stamp_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_PLACING_OBSTACLES_H_
