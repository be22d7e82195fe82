#include "engine/exact/encoding/premises.h"

#include <algorithm>

#include "engine/exact/encoding/partial_narrowing.h"

namespace slotmend {
namespace {

struct Listener final : PartialNarrowing {
  explicit Listener(const IdSet<ClassId>& none) : demanded{none, none, none, none} {}

  void Demand(ClassId id, Basic basic) override {
    switch (basic) {
      case Basic::kPlaced:
        return demanded.placed.insert(id);
      case Basic::kFreeTeacher:
        return demanded.free_teacher.insert(id);
      case Basic::kFreeRoom:
        return demanded.free_room.insert(id);
      case Basic::kOneTeacher:
        return demanded.one_teacher.insert(id);
    }
  }

  Demanded demanded;
};

}  // namespace

Demanded DemandedBy(const Instance& instance) {
  Listener listener(IdSet<ClassId>(instance.problem().classes.size()));
  for (const auto& rule : instance.constraints()) {
    // Rules about periods and rooms are slow to narrow, and to miss a demand is safe.
    if (rule->strength() != Strength::kSoft && (rule->reads() & (kTime | kRoom)) == 0)
      rule->Narrow(listener);
  }
  return std::move(listener.demanded);
}

Premises PremisesOf(const Instance& instance) {
  const Demanded demanded = DemandedBy(instance);
  const auto cover_all = [&](const IdSet<ClassId>& classes) {
    return std::ranges::all_of(instance.problem().lectures, [&](const Lecture& lecture) {
      return classes.contains(lecture.class_id);
    });
  };
  Premises premises = {.all_placed = cover_all(demanded.placed),
                       .free_teachers = cover_all(demanded.free_teacher),
                       .free_rooms = cover_all(demanded.free_room),
                       .one_teacher = cover_all(demanded.one_teacher)};
  premises.domains =
      premises.all_placed && premises.free_teachers && premises.free_rooms && premises.one_teacher;
  return premises;
}

}  // namespace slotmend
