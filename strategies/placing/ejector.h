// Puts a lecture at a given start, and unplaces whatever is in its way.
#ifndef SLOTMEND_STRATEGIES_PLACING_EJECTOR_H_
#define SLOTMEND_STRATEGIES_PLACING_EJECTOR_H_

#include <optional>
#include <vector>

#include "engine/search/strategy.h"
#include "strategies/teacher/restaffing.h"

namespace slotmend {

using LectureWeights = IdVector<LectureId, int64_t>;

// Fills `group` with the lecture, at offset 0, and all that is tied to it.
inline void GatherGroup(const Domains& domains, LectureId lecture,
                        std::vector<Domains::Tie>& group) {
  group.assign(1, {lecture, 0});
  group.insert(group.end(), domains.Ties(lecture).begin(), domains.Ties(lecture).end());
}

class Ejector {
 public:
  explicit Ejector(const StrategyContext& context)
      : problem_(context.problem),
        domains_(context.domains),
        timetable_(context.timetable),
        random_(context.random),
        builder_(context.builder) {}

  // All that is tied to `first` goes with it, after the teachers have changed as `change` says.
  // Where any one of several lectures could make way, the lightest does.
  bool Place(LectureId first, PeriodId start, const std::optional<Restaffing>& change,
             const LectureWeights& weights, Move& move);

 private:
  void ClearTheWay(LectureId lecture, PeriodId start);
  void PutEjectingForRoom(LectureId lecture, PeriodId start, const LectureWeights& weights);

  const Problem& problem_;
  const Domains& domains_;
  const Timetable& timetable_;
  Random& random_;
  MoveBuilder& builder_;

  std::vector<Domains::Tie> group_;
  std::vector<LectureId> rivals_;
};

}  // namespace slotmend

#endif  // SLOTMEND_STRATEGIES_PLACING_EJECTOR_H_
