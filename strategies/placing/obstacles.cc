#include "strategies/placing/obstacles.h"

#include <algorithm>
#include <utility>

namespace slotmend {

TeacherId Obstacles::TeacherOf(LectureId lecture, const std::optional<Restaffing>& change) const {
  const ClassId id = problem_.lectures[lecture].class_id;
  if (change && id == change->class_id) return change->teacher;
  return change && id == change->in_return ? change->former : timetable_[lecture].teacher;
}

void Obstacles::Weigh(const std::vector<Domains::Tie>& group,
                      const std::optional<Restaffing>& change, const LectureWeights& weights,
                      int64_t base) {
  std::fill(sums_.begin(), sums_.end(), 0);
  ++stamp_;
  for (const Domains::Tie& member : group) counted_[member.other] = stamp_;
  for (const auto& [lecture, offset] : group) {
    const auto [id, length] = problem_.lectures[lecture];
    const auto count = [&, offset = offset, length = length](LectureId other) {
      const PeriodId there = timetable_[other].period;
      if (!there || std::exchange(counted_[other], stamp_) == stamp_) return;
      const int first = std::max(0, there.value() - offset - length + 1);
      const int end =
          std::min(sums_.size(), there.value() - offset + problem_.lectures[other].length);
      for (int start = first; start < end; ++start) sums_[PeriodId(start)] += base + weights[other];
    };
    for (const ClassGraph::Neighbour& rival : domains_.conflicts().Neighbours(id)) {
      for (const LectureId other : lectures_[rival.class_id]) count(other);
    }
    const TeacherId teacher = TeacherOf(lecture, change);
    if (!teacher) continue;
    for (const PeriodId period : problem_.periods.ids()) {
      const LectureId holder = timetable_.Holder(teacher, period);
      if (holder && TeacherOf(holder, change) == timetable_[holder].teacher) count(holder);
    }
  }
}

}  // namespace slotmend
