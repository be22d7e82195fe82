// Public. The only way in which a search changes a timetable.
#ifndef SLOTMEND_MODEL_MOVE_H_
#define SLOTMEND_MODEL_MOVE_H_

#include <cstdint>
#include <span>
#include <vector>

#include "model/placement.h"
#include "model/problem.h"

namespace slotmend {

// What a move changes and what a rule reads, as bits.
using Aspects = unsigned;
inline constexpr Aspects kTime = 1;
inline constexpr Aspects kRoom = 2;
inline constexpr Aspects kTeacher = 4;
// Some lecture is not Placement::regular(), before or after.
inline constexpr Aspects kIrregular = 8;
inline constexpr Aspects kEveryAspect = 15;

// One lecture changing between two pairs of tuples.
struct Transposition {
  LectureId lecture;
  ClassId class_id;
  int length = 1;
  Placement from;
  Placement to;
};

// An involution: disjoint transpositions, so that making it twice changes nothing. Single and
// coupled swaps, multi-swaps, Kempe chains and whole-period swaps are all this one type. Equality
// and hash ignore the order and direction of the transpositions.
class Move {
 public:
  // Keeps its memory, so that a move that is reused never allocates.
  void Clear() {
    size_ = 0;
    aspects_ = 0;
  }

  // A lecture may be added once, and must change.
  void Add(const Problem& problem, LectureId lecture, const Placement& from, const Placement& to) {
    if (size_ == capacity_) [[unlikely]] {
      Grow();
    }
    const Lecture& facts = problem.lectures[lecture];
    storage_[size_++] = {lecture, facts.class_id, facts.length, from, to};
    aspects_ |= (from.period != to.period || from.room_period != to.room_period ? kTime : 0) |
                (from.room != to.room ? kRoom : 0) | (from.teacher != to.teacher ? kTeacher : 0);
    if (!from.regular() || !to.regular()) [[unlikely]] {
      aspects_ |= kIrregular | (from.virtual_room != to.virtual_room ? kRoom : 0);
    }
  }

  const Transposition* begin() const { return storage_.data(); }
  const Transposition* end() const { return storage_.data() + size_; }
  const Transposition& operator[](int index) const { return storage_[index]; }
  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  Aspects aspects() const { return aspects_; }

  // The same move, read from the timetable that it leaves.
  Move Reversed() const;

  uint64_t Hash() const;
  bool operator==(const Move& other) const;

 private:
  void Grow();

  std::vector<Transposition> storage_;
  int size_ = 0;
  int capacity_ = 0;
  Aspects aspects_ = 0;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_MOVE_H_
