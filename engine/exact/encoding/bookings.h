// That a teacher or a room takes one lecture at a time: as rows, or as literals for who is refused.
#ifndef SLOTMEND_ENGINE_EXACT_ENCODING_BOOKINGS_H_
#define SLOTMEND_ENGINE_EXACT_ENCODING_BOOKINGS_H_

#include <vector>

#include "engine/exact/encoding/choices.h"

namespace slotmend {

enum class Resource { kTeacher, kRoom };

void RequireSingleBookings(const Problem& problem, Resource resource, const Choices& choices,
                           Formula& formula);

// For each lecture, whether it is on a virtual tuple once all are booked in their order.
IdVector<LectureId, Literal> RefusedBookings(const Problem& problem, Resource resource,
                                             Choices& choices, Formula& formula);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_EXACT_ENCODING_BOOKINGS_H_
