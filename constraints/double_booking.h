// A clash in a school's words: "Ms Abbott has English 7A and English 9C at Thu 1".
#ifndef SLOTMEND_CONSTRAINTS_DOUBLE_BOOKING_H_
#define SLOTMEND_CONSTRAINTS_DOUBLE_BOOKING_H_

#include <functional>
#include <string>
#include <vector>

#include "model/view.h"

namespace slotmend {

// `who` may be several, or nobody.
std::string TellDoubleBooking(const std::vector<std::string>& who, std::vector<std::string> classes,
                              const std::vector<std::string>& periods);

// For the first period of `lecture` in which `has` holds for another too. Empty if there is none.
std::string TellDoubleBooking(const std::string& who, const View& view, LectureId lecture,
                              const std::function<bool(LectureId)>& has);

// The largest groups that are made of nothing but these smallest subgroups, which are sorted.
std::vector<std::string> GroupNames(const Problem& problem, std::vector<AttendeeId> leaves);
std::vector<std::string> PeriodNames(const Problem& problem, const std::vector<PeriodId>& periods);

}  // namespace slotmend

#endif  // SLOTMEND_CONSTRAINTS_DOUBLE_BOOKING_H_
