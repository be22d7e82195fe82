// Any start at which the lecture overlaps nothing of the classes in the broken scope.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class ClassToNonConcurrentPeriod final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::span<const PeriodId> starts = domains.Starts(lead.lecture);
    if (starts.empty()) return false;
    const PeriodId start = random.Pick(starts);
    links_.Clear();
    if (lead.constraint != nullptr) lead.constraint->Link(lead.scope, links_);
    for (const ClassId id : links_.classes) {
      for (const LectureId other : problem.classes[id].lectures) {
        if (Overlap(start, problem.lectures[lead.lecture].length, timetable[other].period,
                    problem.lectures[other].length) != 0) {
          return false;
        }
      }
    }
    return builder.ToPeriod(lead.lecture, start, move);
  }

 private:
  Dependencies links_;
};

const bool kRegistered = RegisterStrategy<ClassToNonConcurrentPeriod>({
    .name = "class_to_non_concurrent_period",
    .summary = "Moves a lecture to a period in which the class that it clashes with does not meet.",
});

}  // namespace
}  // namespace slotmend
