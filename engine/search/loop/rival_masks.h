// For each period and class, which of the lectures under way it would clash with, as a bit each.
// A Kempe chain then takes one look for each of its lectures.
#ifndef SLOTMEND_ENGINE_SEARCH_LOOP_RIVAL_MASKS_H_
#define SLOTMEND_ENGINE_SEARCH_LOOP_RIVAL_MASKS_H_

#include <cstdint>
#include <vector>

#include "engine/rule/domains.h"
#include "model/timetable.h"

namespace slotmend {

// Each lecture must last one period, and takes a numbered seat in it.
class RivalMasks {
 public:
  static constexpr int kMostWords = 4;
  static constexpr int kNoSeat = -1;

  // The words of a mask: 1, 2 or 4; 0 if periods are too crowded for that.
  static int WordsFor(const Problem& problem);

  RivalMasks(const Timetable& timetable, const Domains& domains);

  void Enter(const Move& move);

  int words() const { return words_; }
  const uint64_t* Rivals(PeriodId period, ClassId id) const {
    return masks_.row(id) + static_cast<size_t>(period.value()) * words_;
  }
  // None while it is unplaced, or if its period had no seat left.
  int SeatOf(LectureId lecture) const { return seats_[lecture]; }
  LectureId Sitter(PeriodId period, int seat) const { return sitters_.row(period)[seat]; }

 private:
  void Sit(LectureId lecture, ClassId id, PeriodId period);
  void Rise(LectureId lecture, ClassId id, PeriodId period);
  void Flip(ClassId id, PeriodId period, int seat);

  const ClassGraph& conflicts_;
  const int words_;
  IdMatrix<ClassId, Id<uint64_t>, uint64_t> masks_;
  IdMatrix<PeriodId, Id<LectureId>, LectureId> sitters_;
  IdVector<PeriodId, std::vector<int>> free_seats_;
  IdVector<LectureId, int> seats_;
};

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_LOOP_RIVAL_MASKS_H_
