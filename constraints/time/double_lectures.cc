// For each class and each day with several of its lectures, those that have none of the others
// directly before or after them in the same room.
#include "engine/rule/class_constraint.h"

namespace slotmend {
namespace {

class DoubleLectures final : public ClassConstraint {
 public:
  explicit DoubleLectures(RuleSetup& setup)
      : ClassConstraint(setup, SelectedClassesIf(setup, [](const Class& entry) {
                          return entry.lectures.size() > 1;
                        })) {}

  int ClassViolations(const View& view, const Class& entry) const override {
    int count = 0;
    ForEachLoner(view, entry, [&](LectureId) { ++count; });
    return count;
  }
  Aspects reads() const override { return kTime | kRoom; }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    ForEachLoner(view, problem().classes[ClassOf(scope)],
                 [&](LectureId lecture) { culprits.push_back(lecture); });
  }

 private:
  template <typename Visit>
  void ForEachLoner(const View& view, const Class& entry, const Visit& visit) const {
    // Most lectures have their day to themselves. Days 64 apart share a bit, which only costs time.
    const auto bit = [](DayId day) { return day ? uint64_t{1} << (day.value() & 63) : 0; };
    uint64_t used = 0;
    uint64_t crowded = 0;
    for (const LectureId lecture : entry.lectures) {
      const uint64_t day = bit(view.DayOf(lecture));
      crowded |= used & day;
      used |= day;
    }
    if (crowded == 0) return;
    for (const LectureId lecture : entry.lectures) {
      if ((crowded & bit(view.DayOf(lecture))) != 0 && IsLoner(view, entry, lecture))
        visit(lecture);
    }
  }

  bool IsLoner(const View& view, const Class& entry, LectureId lecture) const {
    const Placement& at = view[lecture];
    const IdRange<PeriodId> day = problem().days[view.DayOf(lecture)].periods;
    bool shares_day = false;
    for (const LectureId other : entry.lectures) {
      const Placement& there = view[other];
      if (other == lecture || !day.contains(there.period)) continue;
      const bool touches = at.period + problem().lectures[lecture].length == there.period ||
                           there.period + problem().lectures[other].length == at.period;
      if (touches && there.room == at.room) return false;
      shares_day = true;
    }
    return shares_day;
  }
};

const bool kRegistered = RegisterRule<DoubleLectures>({
    .name = "double_lectures",
    .summary = "Lectures of a class on one day follow each other directly, in the same room.",
    .counts = "lectures apart from the others of their day",
    .strategies = {"class_to_available_period", "class_to_same_room", "class_to_unused_day"},
});

}  // namespace
}  // namespace slotmend
