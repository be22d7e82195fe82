// Public. How a hard rule says what it rules out. Strategies then avoid it without knowing the
// rule, and proofs rely on it: so state only what holds in every timetable that keeps the rule,
// however the lectures of a class are numbered. Tie() alone is a mere hint.
#ifndef SLOTMEND_ENGINE_RULE_NARROWING_H_
#define SLOTMEND_ENGINE_RULE_NARROWING_H_

#include "model/id_set.h"
#include "model/ids.h"

namespace slotmend {

// Some lecture of a class, without saying which, at a moment of another lecture's day.
struct Companion {
  enum class Moment { kStarts, kEnds, kIsUnderWay };

  ClassId class_id;
  // What it does in the period that comes `offset` after the other lecture's first.
  Moment moment = Moment::kStarts;
  int offset = 0;
  int length = 0;  // 0 for any.
};

class Narrowing {
 public:
  // These two may take for granted that the lecture has one of its class's own teachers.
  virtual void ForbidStart(LectureId lecture, PeriodId start) = 0;
  virtual void ForbidRooms(LectureId lecture, const IdSet<RoomId>& rooms) = 0;
  // Nothing of theirs can take place in the period.
  virtual void Close(TeacherId teacher, PeriodId period) = 0;
  virtual void Close(AttendeeId attendee, PeriodId period) = 0;
  virtual void Close(RoomId room, PeriodId period) = 0;
  // No lecture of `a` overlaps another lecture of `b`, which may be the same class.
  virtual void KeepApart(ClassId a, ClassId b) = 0;
  // The lecture has such a companion, unless a lecture of either class is unplaced. The search
  // picks one, and moves the two together.
  virtual void Accompany(LectureId /*lecture*/, const Companion& /*companion*/) {}
  // A hint, which no proof uses: the search starts `b` `offset` periods after `a`, on the same day.
  virtual void Tie(LectureId a, LectureId b, int offset) = 0;
  // `earlier` ends before `later` starts.
  virtual void Order(LectureId earlier, LectureId later) = 0;
  // The lectures in a shared room have, together, no more students than it has seats.
  virtual void LimitToSeats(RoomId room) = 0;
  // The periods of all the teacher's lectures, placed or not.
  virtual void LimitLoad(TeacherId /*teacher*/, int /*least*/, int /*most*/) {}

  // What the repair search always aims for, but a proof may only take for granted if a rule says
  // so.
  enum class Basic { kPlaced, kFreeTeacher, kFreeRoom, kOneTeacher };
  virtual void Demand(ClassId /*id*/, Basic /*basic*/) {}

 protected:
  ~Narrowing() = default;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_RULE_NARROWING_H_
