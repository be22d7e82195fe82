// All the lectures of the class change together; those that the new teacher cannot give are
// unplaced.
#include "engine/search/strategy.h"
#include "strategies/teacher/restaffing.h"

namespace slotmend {
namespace {

class ClassToOtherTeacher final : public Strategy {
 public:
  using Strategy::Strategy;

  bool Propose(const Lead& lead, Move& move) override {
    const std::optional<Restaffing> change = DrawRestaffing(timetable, lead.lecture, random);
    if (!change) return false;
    Draft& draft = builder.draft();
    draft.Begin();
    Restaff(*change, problem, domains, draft);
    return draft.Finish(move);
  }
  bool Applies() const override {
    // A starting timetable may name a teacher who is not qualified, even where there is no choice.
    for (const LectureId lecture : problem.lectures.ids()) {
      const std::vector<TeacherId>& teachers = problem.ClassOf(lecture).teachers;
      if (teachers.size() > 1 || (!teachers.empty() && timetable[lecture].teacher != teachers[0])) {
        return true;
      }
    }
    return false;
  }
};

const bool kRegistered = RegisterStrategy<ClassToOtherTeacher>({
    .name = "class_to_other_teacher",
    .summary = "Gives a class to another qualified teacher, or swaps the teachers of two classes.",
});

}  // namespace
}  // namespace slotmend
