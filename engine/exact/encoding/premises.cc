#include "engine/exact/encoding/premises.h"

#include "engine/domains/certainties.h"

namespace slotmend {

Premises PremisesOf(const Instance& instance) {
  using enum Narrowing::Basic;
  const Certainties& certain = instance.certainties();
  const bool one_qualified_teacher = certain.HoldsForAll(kOneTeacher);
  return {.all_placed = certain.HoldsForAll(kPlaced),
          .free_teachers = certain.HoldsForAll(kFreeTeacher),
          .free_rooms = certain.HoldsForAll(kFreeRoom),
          .qualified_teachers = one_qualified_teacher,
          .one_teacher = one_qualified_teacher,
          .certainties = true};
}

Premises SearchPremisesOf(const Instance& instance) {
  Premises premises = PremisesOf(instance);
  premises.qualified_teachers = true;
  return premises;
}

}  // namespace slotmend
