// The start just before or after another lecture of the person in the broken scope.
#include "engine/search/strategy.h"

namespace slotmend {
namespace {

class CompactCurricula final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::vector<ClassId>* classes = ClassesOfWhom(lead);
    if (classes == nullptr || classes->empty()) return false;
    const IdRange<LectureId> lectures = problem.classes[random.Pick(*classes)].lectures;
    if (lectures.empty()) return false;
    const LectureId anchor = random.Pick(lectures);
    const PeriodId there = timetable[anchor].period;
    if (!there || anchor == lead.lecture) return false;
    const PeriodId start = random.Below(2) == 0 ? there - problem.lectures[lead.lecture].length
                                                : there + problem.lectures[anchor].length;
    return problem.days[problem.periods[there].day].periods.contains(start) &&
           builder.ToPeriod(lead.lecture, start, move);
  }

 private:
  const std::vector<ClassId>* ClassesOfWhom(const Lead& lead) {
    const Subject subject =
        lead.constraint != nullptr ? lead.constraint->SubjectOf(lead.scope) : Subject();
    if (subject.attendee) return &problem.attendees[subject.attendee].classes;
    if (subject.teacher) return &problem.teachers[subject.teacher].classes;
    const std::vector<AttendeeId>& attendees = problem.ClassOf(lead.lecture).attendees;
    return attendees.empty() ? nullptr : &problem.attendees[random.Pick(attendees)].classes;
  }
};

const bool kRegistered = RegisterStrategy<CompactCurricula>({
    .name = "compact_curricula",
    .summary = "Moves a lecture next to another of the same group or teacher.",
});

}  // namespace
}  // namespace slotmend
