// Ways to choose the lectures that may move around those that are to blame for a broken rule.
#ifndef SLOTMEND_ENGINE_EXACT_NEIGHBOURHOOD_SHAPES_H_
#define SLOTMEND_ENGINE_EXACT_NEIGHBOURHOOD_SHAPES_H_

#include <array>
#include <vector>

#include "engine/exact/encoding/encoding_options.h"
#include "model/random.h"

namespace slotmend {

enum class Shape {
  // Classes that conflict with each other, in the whole week.
  kClasses,
  // The same, within two days.
  kDays,
  // The classes of a few rooms of about one size.
  kRooms,
  // The same, but they keep their periods.
  kRoomsOnly,
};
inline constexpr std::array kShapes = {Shape::kClasses, Shape::kDays, Shape::kRooms,
                                       Shape::kRoomsOnly};

// About `size` lectures may move. `culprits` is not empty.
Neighbourhood DrawNeighbourhood(Shape shape, int size, const std::vector<LectureId>& culprits,
                                const Timetable& centre, const Domains& domains, Random& random);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_NEIGHBOURHOOD_SHAPES_H_
