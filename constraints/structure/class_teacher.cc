// The lectures of a class, less those of the qualified teacher who has the most of them.
#include "engine/rule/class_constraint.h"

namespace slotmend {
namespace {

class ClassTeacher final : public ClassConstraint {
 public:
  using ClassConstraint::ClassConstraint;

  int ClassViolations(const View& view, const Class& entry) const override {
    const auto lectures_of = [&](TeacherId teacher) {
      int count = 0;
      for (const LectureId lecture : entry.lectures) count += view[lecture].teacher == teacher;
      return count;
    };
    int most = entry.teachers.empty() ? lectures_of(TeacherId()) : 0;
    for (const TeacherId teacher : entry.teachers) most = std::max(most, lectures_of(teacher));
    return entry.lectures.size() - most;
  }
  Aspects reads() const override { return kTeacher; }
  std::string Tell(const View& view, ScopeId scope) const override {
    const Class& entry = problem().classes[ClassOf(scope)];
    for (const LectureId lecture : entry.lectures) {
      const TeacherId teacher = view[lecture].teacher;
      if (!teacher || std::ranges::count(entry.teachers, teacher) != 0) continue;
      return problem().teachers[teacher].name + " gives " + entry.name +
             ", and is not among its teachers";
    }
    return "";
  }
  void Narrow(Narrowing& narrowing) const override {
    for (const ScopeId scope : scopes()) {
      if (Weight(scope) != 0) narrowing.Demand(ClassOf(scope), Narrowing::Basic::kOneTeacher);
    }
  }
  void Encode(ScopeId scope, Encoder& encoder) const override {
    const Class& entry = problem().classes[ClassOf(scope)];
    if (entry.teachers.empty()) return;
    for (int lectures = 0; lectures < entry.lectures.size(); ++lectures) {
      Literals nobody_has_more;
      for (const TeacherId teacher : entry.teachers) {
        Sum share;
        for (const Bundle* bundle : encoder.BundlesOf(ClassOf(scope)))
          share.push_back({encoder.HasTeacher(*bundle, teacher), bundle->size()});
        nobody_has_more.push_back(~encoder.Exceeds(share, lectures));
      }
      encoder.Count(nobody_has_more);
    }
  }
};

const bool kRegistered = RegisterRule<ClassTeacher>({
    .name = "class_teacher",
    .summary = "One qualified teacher gives all the lectures of a class.",
    .counts = "lectures given by a second or an unqualified teacher",
    .strategies = {"class_to_other_teacher"},
    .on_by_default = true,
    .notes = {{.says = "=a class keeps one teacher",
               .helped_by = HelpedBy::kNothing,
               .traits = RuleNote::kBasic}},
});

}  // namespace
}  // namespace slotmend
