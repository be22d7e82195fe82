// Public. Lectures mapped to (teacher, period) and (room, period) tuples and back, so that no real
// teacher, and no room that is not shared, can be booked twice.
#ifndef SLOTMEND_MODEL_TIMETABLE_H_
#define SLOTMEND_MODEL_TIMETABLE_H_

#include <vector>

#include "model/move.h"
#include "model/placement.h"
#include "model/problem.h"

namespace slotmend {

using Placements = IdVector<LectureId, Placement>;

class Timetable {
 public:
  // Nothing is placed, and each class has its first candidate. `problem` must outlive it.
  explicit Timetable(const Problem& problem);
  // From the placements of another timetable of the same problem.
  Timetable(const Problem& problem, const Placements& placements);

  const Problem& problem() const { return *problem_; }
  const Placement& operator[](LectureId lecture) const { return placements_[lecture]; }
  const Placements& placements() const { return placements_; }

  // The lecture that holds a tuple, or none. Co-teachers hold theirs too. Nothing holds a shared
  // room.
  LectureId Holder(TeacherId teacher, PeriodId period) const { return teachers_(period, teacher); }
  LectureId Holder(RoomId room, PeriodId period) const { return rooms_(period, room); }
  // The students in a shared room.
  int64_t Seated(RoomId room, PeriodId period) const { return seated_(period, room); }
  // The lectures under way in a period, in no particular order.
  const std::vector<LectureId>& During(PeriodId period) const { return during_[period]; }

  // Whether `lecture`, started then, would find these tuples free or its own.
  bool TeachersAreFree(LectureId lecture, TeacherId teacher, PeriodId start) const;
  bool RoomIsFree(LectureId lecture, RoomId room, PeriodId start) const;

  // Puts a lecture where a person or a file says, and on virtual tuples where the real ones are
  // taken or no room is named. It must fit in its day. A `start` of none unplaces it.
  void Book(LectureId lecture, PeriodId start, TeacherId teacher, RoomId room);

  // Makes a move, or takes it back if it was the last thing to happen to its lectures.
  void Apply(const Move& move);
  // Whether the move starts from this timetable and leaves every real tuple booked at most once.
  bool Allows(const Move& move) const;

  bool operator==(const Timetable& other) const { return placements_ == other.placements_; }

 private:
  // Calls `visit` with the cell of each real tuple of a placement.
  template <typename Visit>
  void ForEachTuple(LectureId lecture, const Placement& at, const Visit& visit);
  void Seat(LectureId lecture, const Placement& at, int sign);
  void Lift(LectureId lecture);
  void Put(LectureId lecture, const Placement& at);

  const Problem* problem_;
  Placements placements_;
  IdMatrix<PeriodId, TeacherId, LectureId> teachers_;
  IdMatrix<PeriodId, RoomId, LectureId> rooms_;
  IdMatrix<PeriodId, RoomId, int64_t> seated_;  // Empty if no room is shared.
  IdVector<PeriodId, std::vector<LectureId>> during_;
  // Where each period of each lecture stands in `during_`; a lecture's entries are consecutive.
  IdVector<LectureId, int> first_position_;
  std::vector<int> positions_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_TIMETABLE_H_
