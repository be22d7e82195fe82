// Changes of period in which a lecture takes the least sought-after room that is free. Students'
// clashes are left to the weights.
#ifndef SLOTMEND_ENGINE_SEARCH_MOVES_FIRST_FIT_H_
#define SLOTMEND_ENGINE_SEARCH_MOVES_FIRST_FIT_H_

#include "engine/search/move_builder.h"

namespace slotmend {

class FirstFit {
 public:
  FirstFit(const Timetable& timetable, const Domains& domains, Draft& draft);

  // Each fills an empty move, or returns false. A `start` of none unplaces the lecture.
  bool Shift(LectureId lecture, PeriodId start, Move& move);
  // If one of the two is unplaced, the other becomes so.
  bool Swap(LectureId a, LectureId b, Move& move);

  // Whether a lecture needs one room for one period, and nothing else. If not, rooms are matched.
  bool simple() const { return simple_; }

 private:
  bool MayGo(LectureId lecture, PeriodId start) const {
    return !start || domains_.MayStart(lecture, start);
  }
  bool IsSimple(LectureId lecture) const {
    return simple_ && (timetable_[lecture].regular() || !timetable_[lecture].placed());
  }
  bool Seat(LectureId lecture, PeriodId start, LectureId leaving, Move& move) const;
  bool Put(LectureId lecture, PeriodId start);

  const Problem& problem_;
  const Timetable& timetable_;
  const Domains& domains_;
  Draft& draft_;
  bool simple_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_MOVES_FIRST_FIT_H_
