// 1 for each lecture with a virtual teacher.
#include "constraints/double_booking.h"
#include "engine/rule/lecture_constraint.h"

namespace slotmend {
namespace {

class LectureHasTeacher final : public LectureConstraint {
 public:
  using LectureConstraint::LectureConstraint;

  int LectureViolations(LectureId /*lecture*/, const Placement& at) const override {
    return at.virtual_teacher;
  }
  void Blame(const View& view, ScopeId scope, std::vector<LectureId>& culprits) const override {
    const LectureId lecture = lectures()[scope.value()];
    const Placement& at = view[lecture];
    std::vector<TeacherId> staff = problem().ClassOf(lecture).co_teachers;
    if (at.teacher) staff.push_back(at.teacher);
    for (const PeriodId period : IdRange(at.period, problem().lectures[lecture].length)) {
      view.ForEachDuring(period, [&](LectureId other) {
        const auto teaches_it = [&](TeacherId teacher) { return view.Teaches(teacher, other); };
        if (std::any_of(staff.begin(), staff.end(), teaches_it)) culprits.push_back(other);
      });
    }
  }
  std::string Tell(const View& view, ScopeId scope) const override {
    const LectureId lecture = lectures()[scope.value()];
    std::vector<TeacherId> staff = problem().ClassOf(lecture).co_teachers;
    if (view[lecture].teacher) staff.insert(staff.begin(), view[lecture].teacher);
    for (const TeacherId teacher : staff) {
      std::string told =
          TellDoubleBooking(problem().teachers[teacher].name, view, lecture,
                            [&](LectureId other) { return view.Teaches(teacher, other); });
      if (!told.empty()) return told;
    }
    return "";
  }
  Aspects reads() const override { return kIrregular; }
  void Narrow(Narrowing& narrowing) const override {
    Demand(Narrowing::Basic::kFreeTeacher, narrowing);
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    encoder.Count({encoder.LacksTeacher(lectures()[scope.value()])});
  }
};

const bool kRegistered = RegisterRule<LectureHasTeacher>({
    .name = "lecture_has_teacher",
    .summary = "No teacher or co-teacher is in two places at once.",
    .counts = "lectures whose teacher is busy elsewhere",
    .strategies = {"class_to_available_period", "class_to_other_teacher"},
    .on_by_default = true,
    .notes = {{.says = "=no teacher is in two places at once",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic | RuleNote::kNamesTeachers}},
});

}  // namespace
}  // namespace slotmend
