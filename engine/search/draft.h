// Public. A move in the making: lectures are lifted and put down one by one, and the draft sees to
// it that no teacher or room is booked twice. It never touches the timetable.
#ifndef SLOTMEND_ENGINE_SEARCH_DRAFT_H_
#define SLOTMEND_ENGINE_SEARCH_DRAFT_H_

#include <cstdint>
#include <vector>

#include "engine/rule/domains.h"
#include "model/timetable.h"

namespace slotmend {

class Draft {
 public:
  Draft(const Timetable& timetable, const Domains& domains);

  // Forgets the last draft.
  void Begin() {
    ++stamp_;
    changed_.clear();
  }

  const Placement& operator[](LectureId lecture) const {
    const Entry& entry = entries_[lecture];
    return entry.stamp == stamp_ ? entry.at : timetable_[lecture];
  }
  LectureId Holder(TeacherId teacher, PeriodId period) const {
    const Cell& cell = teachers_(period, teacher);
    return cell.stamp == stamp_ ? cell.holder : timetable_.Holder(teacher, period);
  }
  LectureId Holder(RoomId room, PeriodId period) const {
    const Cell& cell = rooms_(period, room);
    return cell.stamp == stamp_ ? cell.holder : timetable_.Holder(room, period);
  }
  // Whether the room is open and has space, from `start` on, for a lecture that is lifted.
  bool HasSpace(LectureId lecture, RoomId room, PeriodId start) const;

  // Frees a lecture's tuples. It ends up unplaced unless it is put down again.
  void Lift(LectureId lecture);
  // Changes the teacher of a lifted lecture.
  void SetTeacher(LectureId lecture, TeacherId teacher) { Edit(lecture).teacher = teacher; }
  // Puts a lifted lecture down, in `room` if that has space, else in the least sought-after room
  // that suits it, moving others to other rooms along an augmenting path if need be. False if its
  // teachers are busy or no room can be found; the draft is then as it was.
  bool Put(LectureId lecture, PeriodId start, RoomId room);
  // Puts a lifted lecture exactly there. False if a real tuple is taken.
  bool PutExactly(LectureId lecture, const Placement& at);
  // After Put() has found no room: the lectures of which any one, if lifted, would leave it one.
  const std::vector<LectureId>& room_rivals() const { return room_rivals_; }

  // Adds the changes to an empty move. False if there are none.
  bool Finish(Move& move) const;

 private:
  struct Entry {
    uint64_t stamp = 0;
    Placement at;
  };
  struct Cell {
    uint64_t stamp = 0;
    LectureId holder;
    int added_students = 0;  // In a shared room.
  };

  Placement& Edit(LectureId lecture);
  bool TeachersAreFree(LectureId lecture, TeacherId teacher, PeriodId start) const;
  void BookTeachers(LectureId lecture, const Placement& at, LectureId holder);
  void BookRoom(LectureId lecture, RoomId room, PeriodId start, bool take);
  RoomId FreeRoom(LectureId lecture, PeriodId start) const;
  RoomId VacateRoom(LectureId lecture, PeriodId start);

  const Problem& problem_;
  const Timetable& timetable_;
  const Domains& domains_;
  uint64_t stamp_ = 1;
  IdVector<LectureId, Entry> entries_;
  IdMatrix<PeriodId, TeacherId, Cell> teachers_;
  IdMatrix<PeriodId, RoomId, Cell> rooms_;
  std::vector<LectureId> changed_;
  // For the search for an augmenting path.
  uint64_t path_stamp_ = 0;
  IdVector<RoomId, uint64_t> visited_;
  std::vector<LectureId> room_rivals_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_DRAFT_H_
