// Public. The usual moves, ready-made. Each fills an empty move, or returns false where it would
// book a tuple twice, or put a lecture where a hard rule forbids it outright.
#ifndef SLOTMEND_ENGINE_SEARCH_MOVE_BUILDER_H_
#define SLOTMEND_ENGINE_SEARCH_MOVE_BUILDER_H_

#include <span>
#include <vector>

#include "engine/rule/domains.h"
#include "engine/search/draft.h"
#include "model/random.h"
#include "model/timetable.h"

namespace slotmend {

class MoveBuilder {
 public:
  enum class Rooms {
    // Each lecture keeps its room, and whoever holds that joins the chain.
    kKeep,
    // Each keeps its room if it can, and is matched to another if not.
    kMatch,
  };

  MoveBuilder(const Timetable& timetable, const Domains& domains, Random& random);

  // Takes a lecture to another period in the way that the method prefers: with its room, by a
  // coupled swap or a short chain, or, if the method is uncoupled, by a swap of teacher tuples.
  bool ToPeriod(LectureId lecture, PeriodId start, Move& move);
  // Swaps a lecture's room tuple with another of the same period, empty or not.
  bool ToRoom(LectureId lecture, RoomId room, Move& move) {
    return SwapRoomTuples(lecture, room, timetable_[lecture].room_period, move);
  }

  // The coupled swap: a lecture and the holder of (room, start), if any, trade period and room.
  bool Swap(LectureId lecture, PeriodId start, RoomId room, Move& move);
  // Two lectures trade their periods, and their rooms if they can.
  bool Trade(LectureId a, LectureId b, Move& move);
  bool SwapTeacherTuples(LectureId lecture, PeriodId start, Move& move);
  bool SwapRoomTuples(LectureId lecture, RoomId room, PeriodId start, Move& move);
  // A Kempe chain: `first` shifts by `shift` periods with all that is tied to it, whatever they
  // would clash with shifts back, and so on, up to `longest` lectures.
  bool Chain(LectureId first, int shift, Rooms rooms, int longest, Move& move);

  // Calls `visit(other)` for each placed lecture that cannot overlap `lecture` but would, if that
  // started then. One may come more than once. `visit` must not call this again.
  template <typename Visit>
  void ForEachClash(LectureId lecture, TeacherId teacher, PeriodId start, const Visit& visit) const;

  // For any other move.
  Draft& draft() { return draft_; }
  void set_uncoupled(bool uncoupled) { uncoupled_ = uncoupled; }
  // Whether the method lets a strategy leave a lecture without a room, or out of order.
  bool lenient() const { return lenient_; }
  void set_lenient(bool lenient) { lenient_ = lenient; }

 private:
  struct Link {
    LectureId lecture;
    PeriodId start;
  };

  bool MayGo(LectureId lecture, PeriodId start) const;
  bool HasSeats(LectureId lecture, RoomId room, PeriodId start) const;
  bool QuickSwap(LectureId lecture, PeriodId start, RoomId room, Move& move);
  bool Join(LectureId lecture, int shift);
  // Good until the next call. It gathers without branching, which would be wrong half of the time.
  std::span<const LectureId> RivalsDuring(ClassId id, PeriodId period) const {
    const IdSet<LectureId>& rivals = rivals_[id];
    LectureId* end = found_.data();
    for (const LectureId other : timetable_.During(period)) {
      *end = other;
      end += rivals.contains(other);
    }
    return {found_.data(), end};
  }

  const Problem& problem_;
  const Timetable& timetable_;
  const Domains& domains_;
  Random& random_;
  Draft draft_;
  bool uncoupled_ = false;
  bool lenient_ = false;
  // Lectures of one period with at most one, fixed, teacher, and no closed rooms.
  bool plain_ = true;
  bool any_shared_ = false;
  // The lectures that each class conflicts with; empty where that would be too large.
  IdVector<ClassId, IdSet<LectureId>> rivals_;
  // Of each class, and far smaller than the classes.
  IdVector<ClassId, IdRange<LectureId>> lectures_;
  mutable std::vector<LectureId> found_;
  std::vector<Link> chain_;
  uint64_t chain_stamp_ = 0;
  IdVector<LectureId, uint64_t> in_chain_;
};

template <typename Visit>
void MoveBuilder::ForEachClash(LectureId lecture, TeacherId teacher, PeriodId start,
                               const Visit& visit) const {
  const auto [id, length] = problem_.lectures[lecture];
  const Class& entry = problem_.classes[id];
  const ClassGraph& conflicts = domains_.conflicts();
  // Walks whichever is shorter: the class's rivals, or what is under way.
  const bool few_rivals =
      rivals_.empty() || 4 * conflicts.Neighbours(id).size() < timetable_.During(start).size();
  for (const PeriodId period : IdRange(start, length)) {
    if (!few_rivals) {
      for (const LectureId other : RivalsDuring(id, period)) visit(other);
    }
    if (teacher && timetable_.Holder(teacher, period)) visit(timetable_.Holder(teacher, period));
    for (const TeacherId co_teacher : entry.co_teachers) {
      if (const LectureId other = timetable_.Holder(co_teacher, period)) visit(other);
    }
  }
  if (!few_rivals) return;
  for (const ClassGraph::Neighbour& rival : conflicts.Neighbours(id)) {
    for (const LectureId other : lectures_[rival.class_id]) {
      if (Overlap(start, length, timetable_[other].period, problem_.lectures[other].length) != 0) {
        visit(other);
      }
    }
  }
}

}  // namespace slotmend

#endif  // SLOTMEND_ENGINE_SEARCH_MOVE_BUILDER_H_
