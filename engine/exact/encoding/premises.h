// What an encoding takes for granted, because rules that must hold demand it of every class.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_

#include "engine/instance.h"

namespace slotmend {

// The classes of which some hard or firm rule demands each Narrowing::Basic.
struct Demanded {
  IdSet<ClassId> placed;
  IdSet<ClassId> free_teacher;
  IdSet<ClassId> free_room;
  IdSet<ClassId> one_teacher;
};

Demanded DemandedBy(const Instance& instance);

// The more of them hold, the smaller the formula. Switching one off is always safe.
struct Premises {
  bool all_placed = false;
  bool free_teachers = false;
  bool free_rooms = false;
  bool one_teacher = false;
  // Lectures keep to the instance's Domains, which are worked out on the four premises above.
  bool domains = false;
};

Premises PremisesOf(const Instance& instance);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_PREMISES_H_
