// What follows from a lecture's companion: for certain, and as the search's guess of who it is.
#ifndef SLOTMEND_ENGINE_DOMAINS_COMPANIONS_H_
#define SLOTMEND_ENGINE_DOMAINS_COMPANIONS_H_

#include <tuple>
#include <vector>

#include "engine/domains/claims.h"

namespace slotmend {

using StartSets = IdVector<LectureId, PeriodSet>;

// Whether `start` + `offset` is a period of the same day, and among `periods`.
bool Reaches(const Problem& problem, PeriodId start, int offset, const PeriodSet& periods);

// The periods in which some lecture could be the companion, whatever its offset.
PeriodSet MomentsOf(const Problem& problem, const Companion& companion, const StartSets& starts);

// The ties that the rules hint at, and one for each companion that can be had. Where a lecture has
// a choice, the pairing is a guess that suits the starts and the conflicts, so it proves nothing.
std::vector<std::tuple<LectureId, LectureId, int>> GuessTies(const Claims& claims,
                                                             const StartSets& starts,
                                                             const ClassGraph& conflicts);

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_DOMAINS_COMPANIONS_H_
