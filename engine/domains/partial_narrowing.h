// For listening to only some of what a rule tells the search.
#ifndef SLOTMEND_ENGINE_DOMAINS_PARTIAL_NARROWING_H_
#define SLOTMEND_ENGINE_DOMAINS_PARTIAL_NARROWING_H_

#include "engine/rule/narrowing.h"

namespace slotmend {

// Ignores all that is not overridden.
class PartialNarrowing : public Narrowing {
 public:
  void ForbidStart(LectureId /*lecture*/, PeriodId /*start*/) override {}
  void ForbidRooms(LectureId /*lecture*/, const IdSet<RoomId>& /*rooms*/) override {}
  void Close(TeacherId /*teacher*/, PeriodId /*period*/) override {}
  void Close(AttendeeId /*attendee*/, PeriodId /*period*/) override {}
  void Close(RoomId /*room*/, PeriodId /*period*/) override {}
  void KeepApart(ClassId /*a*/, ClassId /*b*/) override {}
  void Tie(LectureId /*a*/, LectureId /*b*/, int /*offset*/) override {}
  void Order(LectureId /*earlier*/, LectureId /*later*/) override {}
  void LimitToSeats(RoomId /*room*/) override {}

 protected:
  ~PartialNarrowing() = default;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_DOMAINS_PARTIAL_NARROWING_H_
