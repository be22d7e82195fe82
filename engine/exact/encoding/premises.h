// What an encoding takes for granted, because rules that must hold demand it of every class.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_

#include "engine/instance.h"

namespace slotmend {

// The more of them hold, the smaller the formula. Switching one off is always safe.
struct Premises {
  bool all_placed = false;
  bool free_teachers = false;
  bool free_rooms = false;
  // Else a lecture may go to someone who is not among the candidates, and who is always free.
  bool qualified_teachers = false;
  bool one_teacher = false;
  // Lectures keep to the instance's Certainties, as every feasible timetable does.
  bool certainties = false;
};

// A formula on these has room for every feasible timetable.
Premises PremisesOf(const Instance& instance);

// For finding timetables, which Slotmend gives qualified teachers only. What is proven on these has
// that proviso, unless PremisesOf() has `qualified_teachers` too.
Premises SearchPremisesOf(const Instance& instance);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_
