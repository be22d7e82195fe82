#include "strategies/teacher/restaffing.h"

#include <algorithm>

#include "absl/container/inlined_vector.h"

namespace slotmend {

std::optional<Restaffing> DrawRestaffing(const Timetable& timetable, LectureId lecture,
                                         Random& random) {
  const Problem& problem = timetable.problem();
  const Class& entry = problem.ClassOf(lecture);
  if (entry.teachers.empty()) return std::nullopt;
  const TeacherId former = timetable[lecture].teacher;
  Restaffing change{.class_id = problem.lectures[lecture].class_id,
                    .teacher = random.Pick(entry.teachers)};
  if (change.teacher == former || !former || random.Below(3) == 0) return change;

  int seen = 0;
  for (const ClassId id : problem.teachers[change.teacher].classes) {
    const Class& other = problem.classes[id];
    if (id != change.class_id && !other.lectures.empty() &&
        timetable[other.lectures[0]].teacher == change.teacher &&
        std::count(other.teachers.begin(), other.teachers.end(), former) != 0 &&
        random.Below(++seen) == 0) {
      change.in_return = id;
      change.former = former;
    }
  }
  return change;
}

void Restaff(const Restaffing& change, const Problem& problem, const Domains& domains,
             Draft& draft) {
  absl::InlinedVector<std::pair<LectureId, Placement>, 16> lifted;
  for (const auto& [id, teacher] :
       {std::pair(change.class_id, change.teacher), std::pair(change.in_return, change.former)}) {
    if (!id) continue;
    for (const LectureId lecture : problem.classes[id].lectures) {
      Placement at = draft[lecture];
      at.teacher = teacher;
      at.virtual_teacher = false;
      draft.Lift(lecture);
      draft.SetTeacher(lecture, teacher);
      if (at.placed()) lifted.emplace_back(lecture, at);
    }
  }
  for (const auto& [lecture, at] : lifted) {
    if (domains.IsOpen(at.teacher, at.period, problem.lectures[lecture].length)) {
      draft.PutExactly(lecture, at);
    }
  }
}

}  // namespace slotmend
