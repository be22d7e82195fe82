// What every feasible timetable of an instance must do, as far as counting needs to know.
#ifndef SLOTMEND_TOOLS_IMPOSSIBLE_OBLIGATIONS_H_
#define SLOTMEND_TOOLS_IMPOSSIBLE_OBLIGATIONS_H_

#include <limits>

#include "engine/exact/encoding/premises.h"
#include "engine/instance.h"

namespace slotmend {

// Domains take for granted that each lecture is placed, with a qualified teacher and a room of its
// own. A problem may make any of that a mere wish, so each is read from the rule that says it.
class Obligations {
 public:
  struct Load {
    int least = 0;  // 0 unless it is more than the teacher could ever be given.
    int most = std::numeric_limits<int>::max();
  };

  explicit Obligations(const Instance& instance);

  bool IsPlaced(ClassId id) const { return demanded_.placed.contains(id); }
  // Placed, and its teacher and co-teachers are nowhere else.
  bool TakesTeachers(ClassId id) const {
    return IsPlaced(id) && demanded_.free_teacher.contains(id);
  }
  bool KeepsToCandidates(ClassId id) const {
    return demanded_.one_teacher.contains(id) || instance_.problem().classes[id].teachers.empty();
  }
  // Placed, in one of Domains::Rooms() that is booked for it then.
  bool TakesRoom(ClassId id) const;
  // For their students' sake. The classes may be the same.
  bool AreApart(ClassId a, ClassId b) const { return apart_.Weight(a, b) != 0; }
  // Whether Domains::Starts() holds for the lecture.
  bool KeepsToStarts(LectureId lecture) const;
  const Load& LoadOf(TeacherId teacher) const { return loads_[teacher]; }

 private:
  bool KeepsToDomains(ClassId id) const;
  void ReadLoads(const Constraint& rule, Timetable& probe);

  const Instance& instance_;
  Demanded demanded_;
  IdSet<ClassId> room_in_period_;
  ClassGraph apart_;
  bool all_keep_to_domains_ = true;
  IdVector<TeacherId, Load> loads_;
};

}  // namespace slotmend

#endif  // SLOTMEND_TOOLS_IMPOSSIBLE_OBLIGATIONS_H_
