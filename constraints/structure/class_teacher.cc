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
};

const bool kRegistered = RegisterRule<ClassTeacher>({
    .name = "class_teacher",
    .summary = "One qualified teacher gives all the lectures of a class.",
    .counts = "lectures given by a second or an unqualified teacher",
    .strategies = {"class_to_other_teacher"},
    .on_by_default = true,
});

}  // namespace
}  // namespace slotmend
